# sorcerer.inc writes no bytes, and may be included twice.
source "$(dirname "$0")/../support/lib.sh"

printf '%s\n' ' INCLUDE "sorcerer.inc"' ' ORG 0' ' INCLUDE "sorcerer.inc"' ' DW MON_SEND' >twice.asm
sorc asm twice.asm -o twice.bin
expect_equal "$(hex twice.bin)" 0CE0
