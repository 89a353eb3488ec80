# What each option of a `program` line does. tests/cli/program_line_test.sh has how they are spelled.
source "$(dirname "$0")/../../support/lib.sh"
mkdir -p sub/parts
printf ' include "part.inc"\n org 100h\n db PART, GIVEN\n' >sub/parts.asm
printf 'PART equ 7\n' >sub/parts/part.inc
printf ' org 100h\n mvi a,5\n' >sub/intel.asm
printf ' org 7000h\n db 9\n' >sub/carried.asm
printf '10 REM A REMARK\n20 PRINT 1\n' >sub/main.bas
unhex 0102 >sub/raw.bin
sorc asm sub/intel.asm --dialect intel -o sub/intel.tape

# script LINE EXPECTATION
script() { printf 'program %s\ntest "t"\nexpect %s\n' "$1" "$2" >sub/t.test; }
# holds LINE EXPECTATION [OPTION...]
holds() {
    script "$1" "$2"
    expect_status 0 sorc test "${@:3}"
}
# refused LINE MESSAGE
refused() {
    script "$1" 1
    expect_error "$2" sorc test
    expect_contains stderr 'sub/t.test:1:1: note:'
}

# Paths are relative to the script, and the line's options come after the command's.
holds 'parts.asm -I parts -D GIVEN=3' 'memory 100h == 7, 3'
holds '-Iparts --define=GIVEN parts.asm' 'memory 100h == 7, 1'
holds '--inc parts -- parts.asm' 'memory 100h == 7, 4' -D GIVEN=4
holds 'raw.bin --load 200h --ram 16' 'dpeek(TOP_OF_RAM) == 3FFFh' --ram 48
holds 'raw.bin --load 200h --go 201h' 'pc == 201h'
holds 'raw.bin --load=300h' 'memory 300h == 1, 2'
holds 'intel.asm --dialect INTEL' 'memory 100h == 3Eh, 5'
holds 'intel.tape --file 1 --keep-bad' 'memory 100h == 3Eh, 5'
holds 'main.bas --with carried.asm --autorun' 'peek(7000h) == 9'
holds '--pac NONE' 'peek(0C000h) == 0FFh'
holds 'main.bas' 'peek(1D9h) == 143'
holds 'main.bas --crunch' 'peek(1D9h) != 143'

refused '--monitor raw.bin' 'sub/raw.bin: error: a Monitor ROM has 4096 bytes'
refused '--chargen raw.bin' 'sub/raw.bin: error: a character ROM has'
refused '--pac raw.bin' 'sub/raw.bin: error: a ROM-PAC has'
