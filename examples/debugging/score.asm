; A game's status line, with a bug planted in it. docs/debugging.md tracks it down.

        INCLUDE "sorcerer.inc"

        ORG 100h
start:  ld de,1250
        call add_points
        call show_status
        halt

; Adds DE to the score.
add_points:
        ld hl,(score)
        add hl,de
        ld (score),hl
        ret

; Shows the score, and after it the lives.
show_status:
        call format_score
        ld hl,digits
        ld de,SCREEN_START
.copy:  ldi
        ld a,(hl)
        or a
        jr nz,.copy
        inc de
        ld a,(lives)
        add a,'0'
        ld (de),a
        ret

; Spells the score in `digits`, ended by a 0.
format_score:
        ld hl,(score)
        ld de,digits
        ld bc,-10000
        call digit
        ld bc,-1000
        call digit
        ld bc,-100
        call digit
        ld bc,-10
        call digit
        ld bc,-1
        call digit
        xor a
        ld (de),a
        ret

; Stores at DE how many times -BC goes into HL, and leaves the rest in HL.
digit:  ld a,'0'-1
.again: inc a
        add hl,bc
        jr c,.again
        sbc hl,bc
        ld (de),a
        inc de
        ret

score:  DW 0
digits: DS 5
lives:  DB 3

        END start
