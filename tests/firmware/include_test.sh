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
