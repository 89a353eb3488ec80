; RND, whose sequence is fixed so that a program behaves the same on any BASIC.

RND_NUDGE_COUNT         EQU 171

        ANYWHERE
rnd_addends:
        DB 68h,0B1h,46h,68h
        DB 99h,0E9h,92h,69h
        DB 10h,0D1h,75h,68h

; RND(X): the next number if X is positive, the last again for 0, and a new start from X if it is
; negative.
        ANYWHERE
rnd_function:
        call sign_of
        jp m,.restart
        push af
        ld hl,RND_LAST
        call load_number
        pop af
        ret z
        exx
        ld hl,RND_MULTIPLIER_INDEX
        ld a,(hl)
        inc a
        and 7
        ld (hl),a
        ld hl,RND_MULTIPLIERS
        call load_indexed
        call multiply
        call round
        exx
        ld hl,RND_ADDEND_INDEX
        ld a,(hl)
        inc a
        and 3
        jr nz,.addend
        inc a
.addend:
        ld (hl),a
        ld hl,rnd_addends-VALUE_SIZE
        call load_indexed
        call add_numbers
        call round
        jr .scramble
.restart:
        ld (RND_COUNT),a
        ld (RND_ADDEND_INDEX),a
        ld (RND_MULTIPLIER_INDEX),a
.scramble:
        call pack
        ld b,h
        ld c,l
        ld a,e
        xor 4Fh
        ld h,a
        ld l,d
        ld d,c
        ld e,b
        ld a,(RND_COUNT)
        inc a
        cp RND_NUDGE_COUNT
        jr nz,.counted
        xor a
        inc h
        dec l
        inc d
.counted:
        ld (RND_COUNT),a
        ld bc,EXPONENT_BIAS*100h
        call normalize
        call round
        exx
        ld hl,RND_LAST
        call store_y
        exx
        ret

; X = number A of the table at HL.
        ANYWHERE
load_indexed:
        add a,a
        add a,a
        ld e,a
        ld d,0
        add hl,de
        jp load_number
