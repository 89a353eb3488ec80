# BASIC calls the library's routines, with no machine code of its own or beside some.
source "$(dirname "$0")/../support/lib.sh"

# passes 'PROGRAM LINE' STATEMENT...
passes() {
    printf '%s\n' "program $1" 'test "it"' "${@:2}" >it.test
    expect_status 0 sorc test -Werror it.test
}

# An INKEY never waits, and fits in the page that BASIC leaves free.
printf '%s\n' '10 N=N+1:K=USR({inkey}):IF K=0 THEN 10' '20 PRINT CHR$(K);N>5;{inkey}<256' >inkey.bas
passes 'inkey.bas --with library.inc' 'run for 30 frames' 'hold "SHIFT LOCK", "J"' \
    'run until "READY"' 'expect screen "J-1 -1"'
expect_error 'unknown symbol {inkey}' sorc basic inkey.bas -o x.tape

# Registers go in and come out, and an included file may name routines too.
printf '%s\n' 'poke {reg_h},3:poke {reg_l},235:poke {reg_d},0:poke {reg_e},10' '#include "rest"' >sums.bas
echo 'k=usr({DIVIDE}):print peek({reg_h});peek({reg_l});peek({reg_e})' >rest.bas
passes 'sums.bas --with library.inc' run 'expect screen " 0  100  3"'

# The manual's example is too large for that page, on any size of machine, and loads from its tape.
sed -n '/^```basic/,/^```$/{/^```/!p}' "$ROOT/docs/library.md" >wave.bas
for ram in 8 32 48; do
    passes "wave.bas --with library.inc --ram $ram" 'run for 600 frames' 'hold "7"' \
        'run until "pressed 7"' 'expect screen at 15, 0 == "{$C1}"' 'expect screen at 16, 0 == "{$C8}"'
done
expect_status 0 sorc basic wave.bas --with library.inc --check -Werror -o wave.tape
passes wave.tape 'run for 600 frames' 'hold "7"' 'run until "pressed 7"' 'expect screen "pressed 7"'

# The program's own code is called in the same way, and its names win.
printf '%s\n' ' include "library.inc"' ' org 0' 'inkey: add a,a' ' ret' ' end usr_call' >own.asm
echo '10 POKE {reg_a},21:PRINT USR({inkey});USR({read_joystick})' >own.bas
passes 'own.bas --with own.asm' 'joystick fire' run 'expect screen " 42  16"'

# Code may go where BASIC's stack was before it came. A POKE into a routine is a fault.
printf '%s\n' ' include "library.inc"' ' org 7E80h' ' rept 40h' ' nop' ' endm' ' end usr_call' >high.asm
echo '10 PRINT USR({read_joystick})' >high.bas
passes 'high.bas --with high.asm --ram 32' 'joystick fire' run 'expect screen " 16"'
echo '10 POKE {inkey},201' >poke.bas
expect_error "which is one of the library's routines" sorc run --headless --check poke.bas --with library.inc

# Once it is in place, the stack must keep out of it.
printf '%s\n' ' org 7E00h' 'start: ld sp,$+2' ' push hl' ' halt' ' end start' >deep.asm
echo '10 X=USR(0)' >deep.bas
expect_error 'grows the stack into' sorc run --headless --check deep.bas --with deep.asm --ram 32
