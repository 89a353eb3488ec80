# The constants that C takes from sorcerer.inc have the values that the assembler gives them.
source "$(dirname "$0")/../support/lib.sh"

{
    echo ' include "sorcerer.inc"'
    sed -n 's/^ *INC_\(.*\) = \(.*\),$/ assert \1 == \2/p' "$BUILD/gen/common/sorcerer_inc.h"
    echo ' nop'
} >same.asm
expect_contains same.asm 'assert MON_VIDEO == 0x0E01B'
expect_contains same.asm 'assert SCREEN_ROWS == 30'
expect_status 0 sorc asm same.asm -o same.bin
