# Where the emulator forgives what hardware would not, it warns; a careful program hears nothing.
source "$(dirname "$0")/../../support/lib.sh"

# A slash separates lines. The program's first is line 2.
program() {
    printf ' org 100h\n %s\n' "$1" | sed 's| / |\n |g; s/\n \([a-z]*:\)/\n\1/g' >p.asm
    cat >>p.asm <<'END'
        halt
send:   in a,(0FDh)
        rra
        jr nc,send
        ld a,'X'
        out (0FCh),a
        ret
take:   in a,(0FDh)
        and 2
        jr z,take
        in a,(0FCh)
        ret
pause:  ld de,9000
.more:  dec de
        ld a,d
        or e
        jr nz,.more
        ret
strobe: ld a,0C1h
        out (0FFh),a
        ld a,41h
        out (0FFh),a
        ret
ready:  in a,(0FFh)
        rla
        jr c,ready
        ret
END
}
# warns TEXT PROGRAM OPTION...
warns() {
    program "$2" && expect_status 0 sorc run p.asm "${@:3}"
    expect_contains stderr "$1"
    expect_equal "$(grep -c warning: stderr)" 1
}
is_quiet() { program "$1" && expect_status 0 sorc run p.asm "${@:2}" && expect_equal "$(cat stderr)" ''; }

motor='ld a,50h / out (0FEh),a' line='ld a,0C0h / out (0FEh),a' off='ld a,40h / out (0FEh),a'
warns 'p.asm:8: warning: the motor goes off' "$motor / call pause / call send / call send / $off" \
    --record out.tape
expect_equal "$(cat out.tape)" XX
warns 'p.asm:6: warning: the motor goes off' "$motor / call pause / call send / call 0E2B4h"
is_quiet "$motor / call pause / call send / call send / call pause / $off"
is_quiet 'ld b,1 / call 0E024h / call send / call send / call 0E027h'
warns 'p.asm:6: warning: port FE' "$line / call send / ld a,3 / out (0FEh),a"
warns 'port FE' "$line / call send / ld a,80h / out (0FEh),a"
is_quiet "$line / call send / ld a,0C3h / out (0FEh),a"
warns 'as the motor starts' "$motor / call send"
is_quiet "$motor / xor a / out (0FCh),a"
warns 'p.asm:6: warning: a byte is sent while' "$line / out (0FCh),a / out (0FCh),a / out (0FCh),a"
is_quiet "$line / out (0FCh),a / out (0FCh),a / call send"

warns 'no wait for the printer' 'call strobe / call pause / call strobe' --printer paper
is_quiet 'call ready / call strobe / call ready / call strobe' --printer paper
is_quiet 'call strobe / call strobe'

printf ' org 200h\n db 1,2,3,4,5,6,7,8,9\n ds 50,10\n' >data.asm
sorc asm data.asm -o data.tape --name DATA
warns 'the tape is read too slowly' \
    "$motor / skip: call take / cp 'D' / jr nz,skip / call pause / call take" --tape data.tape
is_quiet "$motor / skip: call take / cp 'D' / jr nz,skip / call take" --tape data.tape
is_quiet "$motor / call take / call take / call take / call pause / call take" --tape data.tape

# Sound has a rate of its own, which bare bytes lack.
sorc pack data.tape -o fast.wav
sorc pack data.tape --baud 300 -o slow.wav
slow_motor='ld a,10h / out (0FEh),a' read='call take / call take / call take'
warns 'p.asm:17: warning: the recording is at 300 baud' "$motor / $read" --tape slow.wav
warns 'the recording is at 1200 baud' "ld a,20h / out (0FEh),a / $read" --tape2 fast.wav
is_quiet "$motor / $read" --tape fast.wav
is_quiet "$slow_motor / $read" --tape slow.wav
is_quiet "$slow_motor / $read" --tape data.tape
expect_status 0 sorc run --pac none --tape slow.wav --type 'LO\n'
expect_contains stderr -Wwrong-baud
expect_status 0 sorc run -Werror --pac none --tape slow.wav --type 'SE T=1\nLO\n'
printf 'program --pac none\ntest "t"\ntape slow.wav\ntype "LO\\n"\nrun\nexpect 1\n' >p.test
expect_status 0 sorc test p.test
expect_contains stderr -Wwrong-baud

# A program's own format comes back from sound as it went, though backwards it holds a RETURN.
{ printf 'U%.0s' {1..100} && printf ABCXYZ; } >own.tape
program "$motor / copy: call take / ld e,a / wait: in a,(0FDh) / rra / jr nc,wait / ld a,e / out (0FCh),a / jr copy"
sorc run p.asm --tape own.tape --record own.wav 2>/dev/null
sorc run p.asm --tape own.wav --record back.tape 2>/dev/null
expect_same back.tape own.tape

# A cartridge that is only plugged in may stop its motor early; one that is the program may not.
cat >pac.asm <<'END'
        org 0C000h
go:     ld a,50h
        out (0FEh),a
        xor a
        out (0FCh),a
        out (0FEh),a
        halt
        org 0DFFAh
        jp go
        jp go
END
sorc asm pac.asm -o pac.rom
expect_status 0 sorc run pac.asm
expect_contains stderr 'pac.asm:6: warning: the motor goes off'
expect_status 0 sorc run -Werror --pac pac.rom

printf ABCDEF >in.txt
warns 'the serial line is read too slowly' "$line / call pause / call take" --serial-in in.txt
is_quiet "$line / call pause / call take" --serial-in in.txt --serial-overruns
is_quiet "$line / call take / call take / call take" --serial-in in.txt

warns 'p.asm:2: warning: the instruction at 0100 uses B' 'djnz $' --check
warns 'uses A' 'add a,5' --check
warns 'uses IX' 'ld hl,0 / ld (ix+0),l' --check
is_quiet 'inc ix' --check
is_quiet 'or 0FFh' --check
is_quiet 'and 0' --check
warns 'uses A' 'and 1' --check
warns 'uses C' 'ld b,0 / ld hl,0 / add hl,bc' --check
is_quiet 'push bc / push ix / ld (4000h),de / or a / xor a / ld b,a / inc b / pop ix / add ix,ix' --check
is_quiet 'djnz $' --check -Wno-unset-register
