# sorcerer.inc writes no bytes, may be included twice, and keeps out of the way of a source's names.
source "$(dirname "$0")/../support/lib.sh"

printf '%s\n' ' INCLUDE "sorcerer.inc"' ' ORG 0' ' INCLUDE "sorcerer.inc"' ' DW MON_SEND' >twice.asm
sorc asm twice.asm -o twice.bin
expect_equal "$(hex twice.bin)" 0CE0

# A name that is newer than a source yields to its symbol in any letter case. The first release's
# names yield only to the very same spelling, as they did then.
printf '%s\n' ' INCLUDE "sorcerer.inc"' ' ORG 0' 'BASIC_ADD: DW BASIC_ADD,BASIC_RUN,BASIC_LET' \
    ' DW BASIC_RUN_ON,MON_SEND' 'basic_run EQU 5' 'basic_run_on EQU 6' 'mon_send EQU 7' >own.asm
sorc asm own.asm -o own.bin
expect_equal "$(hex own.bin)" 00000500CCC889C60CE0

# Nor does a newer name change what IFDEF says, or clash with a text that has its name.
printf '%s\n' ' DEFINE BASIC_END 4' ' INCLUDE "sorcerer.inc"' ' ORG 0' ' IFNDEF BASIC_ADD' \
    'BASIC_ADD EQU 5' ' ENDIF' ' IFDEF BASIC_ADD' ' DB BASIC_END,BASIC_ADD' ' ENDIF' \
    ' DB DEFINED(MON_ENTER_PAC)&1,DEFINED(MON_SEND)&1' >asked.asm
sorc asm asked.asm -o asked.bin
expect_equal "$(hex asked.bin)" 04050001
