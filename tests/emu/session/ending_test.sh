# How a headless run ends, and with what status.
source "$(dirname "$0")/../../support/lib.sh"

program() { printf ' org 100h\n' >p.asm && printf '%s\n' "$@" >>p.asm; }
waits() { program "$@" && expect_status 0 sorc run p.asm --cycles 1500000000; }
runs_on() { program "$@" && expect_status 3 sorc run p.asm --cycles 30000000; }

waits ' halt'
waits ' ret'
waits ' jr $'
waits 'l: ld b,200' ' djnz $' ' jr l'
waits 'l: in a,(0FDh)' ' and 2' ' jr z,l'
waits 'l: call 0E015h' ' jr z,l'
waits 'l: inc e' ' call 0E018h' ' jr z,l'
waits ' ld hl,0F100h' 'l: inc (hl)' ' xor a' ' out (0FEh),a' ' in a,(0FEh)' ' jr l'
runs_on 'l: inc a' ' jr l'
runs_on 'l: inc hl' ' jr l'
runs_on ' ld hl,0' 'l: inc (hl)' ' xor a' ' jr l'
runs_on 'l: cpl' ' out (0FFh),a' ' jr l'
runs_on 'l: ld (0F100h),hl' ' inc l' ' inc h' ' call 0E018h' ' jr l'
expect_contains stderr 'T-states (--cycles)'

# A long silent delay is not a wait, even when it polls the sync bit or the keyboard.
waits ' ld de,0' 'l: in a,(0FEh)' ' and 20h' ' jr z,l' ' call 0E018h' ' dec de' ' ld a,d' ' or e' \
    ' jr nz,l' ' ld a,"!"' ' call 0E01Bh' ' halt'
expect_equal "$(cat stdout)" '!'

# The transcript drops CRs and spells out other codes.
program ' ld hl,t' ' call 0E1BAh' 'l: inc a' ' jr l' 't: db "ONE",13,8Ah,1,"TWO THREE",0'
expect_status 0 sorc run p.asm --until TWO
expect_equal "$(cat stdout)" $'ONE\n{$8A}{$01}TWO'
expect_status 0 sorc run p.asm --until 'E\n{$8a}' --screen
expect_equal "$(cat stdout)" $'ONE\n{$8A}_'
expect_equal "$(wc -l <stdout)" 30
expect_status 3 sorc run p.asm --until FOUR --cycles 1000000 --screenshot p.png --dump p.bin
expect_equal "$(wc -c <p.bin)" 65536
expect_equal "$(hex -j16 -N8 p.png)" 00000200000000F0

# Text that is stored straight on the screen meets --until too.
program ' ld hl,4948h' ' ld (0F200h),hl' 'l: inc a' ' jr l'
expect_status 0 sorc run p.asm --until HI
program ' halt'
expect_error 'stopped without showing "HI"' sorc run p.asm --until HI
expect_status 0 sorc run p.asm --type ab
expect_contains stderr 'never read the last 2 keys'

# A message begins a line where it shares a file with the transcript, which alone gains nothing.
program ' ld a,"?"' ' call 0E01Bh' ' halt'
expect_status 1 sorc run p.asm --until HI
expect_equal "$(hex stdout)" 3F
expect_equal "$(sorc run p.asm --until HI 2>&1 | cut -c 1-13 || true)" $'?\np.asm: error:'

# A load that can never end says why.
sorc asm p.asm -o p.tape
expect_status 0 sorc run --type 'CLOAD\n'
expect_contains stderr "unit 1's motor is on, but it has no tape"
expect_status 0 sorc run --pac none --tape2 p.tape --type 'LO OTHER 2\n'
expect_contains stderr "unit 2's motor is on, but its tape has run out"
expect_status 0 sorc run --pac none --tape p.tape --type 'LO\n'
expect_equal "$(cat stderr)" ''
expect_error 'p.asm: error: this is a source, not a tape' sorc run --tape p.asm

# A BASIC program's line is named even when it has no source.
printf '10 REM\n20 A=A+1:GOTO 20\n' >busy.bas
sorc pack busy.bas -o busy.tape
expect_status 3 sorc run busy.tape --cycles 100000
expect_contains stderr 'busy.tape: error: still running, in line 20, at '
