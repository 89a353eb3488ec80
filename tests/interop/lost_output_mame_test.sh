# Where sorc warns of lost output MAME loses bytes, and where sorc is quiet MAME loses none.
source "$(dirname "$0")/../support/lib.sh"
source "$HERE/mame.sh"

# It records a leader and ABCXYZ. If HASTY, it does not wait before C, or before stopping the motor.
cat >p.asm <<'END'
        org 100h
        ld a,50h
        out (0FEh),a
        ld a,0FFh
        out (0FDh),a
        ld bc,0
        call pause
        ld d,100
lead:   ld e,'U'
        call send
        dec d
        jr nz,lead
        irpc letter,ABC
        ld e,'&letter'
        if HASTY && '&letter' == 'C'
        call put
        else
        call send
        endif
        endm
        irpc letter,XYZ
        ld e,'&letter'
        call send
        endm
        ld bc,HASTY ? 1 : 4000
        call pause
        ld a,40h
        out (0FEh),a
        halt
send:   in a,(0FDh)
        rra
        jr nc,send
put:    ld a,e
        out (0FCh),a
        ret
pause:  dec bc
        ld a,b
        or c
        jr nz,pause
        ret
END
cat >read.asm <<'END'
        org 100h
        ld a,50h
        out (0FEh),a
        ld hl,200h
take:   in a,(0FDh)
        and 2
        jr z,take
        in a,(0FCh)
        ld (hl),a
        inc hl
        jr take
END
# What MAME recorded after the leader.
recorded() {
    sorc asm p.asm -D HASTY="$1" --format z80bin -o p.bin
    mame_run --quickload p.bin --record out.wav wait 8
    sorc run read.asm --tape out.wav --dump memory 2>/dev/null >/dev/null
    dd if=memory bs=256 skip=2 count=1 status=none | tr -d '\0' | sed 's/.*UUU*//'
}
expect_status 0 sorc run p.asm -D HASTY=0 -Werror
expect_equal "$(recorded 0)" ABCXYZ
expect_status 0 sorc run p.asm -D HASTY=1
expect_contains stderr 'the motor goes off'
expect_contains stderr 'the UART still holds'
expect_equal "$(recorded 1)" ABX
