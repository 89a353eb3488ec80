# A BASIC source on a disk is a program that CP/M starts, and a listing too.
source "$(dirname "$0")/lib.sh"

# boot TEXT WORD...: the run shows that.
boot() {
    expect_status 0 sorc run --headless "${@:2}"
    expect_contains stdout "$1"
}

printf '10 READ A:INPUT B:C$="X"+STR$(A*B)\n20 PRINT C$;PEEK(260)>0:DATA 6\n' >sum.bas
expect_status 0 sorc pack sum.bas -o x.dsk -Werror
boot 'X 42-1' x.dsk --type 'SUM\n7\n'
boot 'X 48-1' x.dsk --file SUM --type '8\n'
expect_equal "$(sorc list x.dsk --file SUM.COM)" "$(<sum.bas)"
sorc list x.dsk --file SUM.BAS | cmp - sum.bas
sorc basic sum.bas -o one.dsk
boot 'X 54-1' one.dsk --type 'SUM\n9\n'
expect_status 0 sorc run --headless x.dsk --disk-base 0DC00h --type 'SUM\n'
expect_contains stdout $'This needs BASIC in the ROM-PAC slot\nA>'

# One that is long, carries machine code and starts at the boot.
printf ' org 7000h\n ld a,99\n ld (0),a\n ret\n' >code.asm
{
    printf '%s REM PADDING TO MAKE THIS PROGRAM LONG\n' {1..600}
    printf '700 X=USR(0):PRINT "GOT";PEEK(0)\n'
} >long.bas
sorc basic long.bas --with code.asm --autorun -o long.dsk
boot 'GOT 99' long.dsk
sorc pack sum.bas --autorun -o auto.dsk
boot 'X 30-1' auto.dsk --type '5\n'

# What the ROM-PAC cannot run, or is there already as a program, is only stored.
printf '10 WHILE 1:WEND\n' >other.bas
printf '\311' >sum.com
expect_status 0 sorc pack other.bas sum.bas sum.com -o y.dsk
expect_contains stderr 'other.bas: warning: only the listing is stored, since it does not build as OTHER.COM'
sorc pack y.dsk -o out/
expect_equal "$(names_in out)" 'OTHER.BAS SUM.BAS SUM.COM '
cmp -n 1 sum.com out/SUM.COM
printf '%s REM PADDING TO MAKE THIS PROGRAM LONG\n' {1..1100} >huge.bas
expect_error 'and CP/M can load 40659 of BASIC' sorc basic huge.bas -o huge.dsk
printf '10 END\n#memory FE00 01 02\n' >apart.bas
expect_error 'with no #memory apart' sorc basic apart.bas -o apart.dsk

# Programs of any length come back as they went. With a byte of the starter changed, it is only code.
for count in 1 2 3 4 5 17 255; do
    seq "$count" | sed 's/$/ PRINT 1/' >lines.bas
    sorc basic lines.bas -o lines.dsk -Wno-dropped
    sorc list lines.dsk --file LINES | cmp - lines.bas
done
sorc pack lines.dsk --file LINES -o lines.com
poke lines.com 3 21
sorc list lines.com >listed.asm
sorc asm listed.asm -o listed.com
expect_same listed.com lines.com
