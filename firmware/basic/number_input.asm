; Text as numbers.

; X = the number at IX, which moves past it. With no digits it is 0. Each digit and each step of
; ten is rounded, so that a constant has the very bits that programs were written for.
        ANYWHERE
parse_number:
        ld a,255

; The same, reading at most A characters.
parse_number_within:
        ld (CHARACTERS_LEFT),a
        xor a
        ld (FRACTION_DIGITS),a
        ld (PAST_POINT),a
        call take_sign
        push bc
        call parse_digits
        exx
        ld hl,0
        cp 'E'
        call z,parse_exponent
        dec ix
        ld a,(FRACTION_DIGITS)
        ld e,a
        ld d,0
        or a
        sbc hl,de
.scale:
        ld a,h
        or l
        jr z,.done
        bit 7,h
        jr nz,.down
        dec hl
        push hl
        exx
        call multiply_by_ten
        jr .scaled
.down:
        inc hl
        push hl
        exx
        call divide_by_ten
.scaled:
        exx
        pop hl
        jr .scale
.done:
        exx
        pop af
        ld c,a
        ret

; X = the digits from character A on, as a whole number. Returns A = the first that is not part.
        ANYWHERE
parse_digits:
        ld b,0
.character:
        cp '.'
        jr z,.point
        cp '0'
        ret c
        cp '9'+1
        ret nc
        sub '0'
        push af
        PAUSE 600
        call multiply_by_ten
        pop af
        call add_byte
        call round
        exx
        ld hl,FRACTION_DIGITS
        ld a,(PAST_POINT)
        add a,(hl)
        ld (hl),a
        exx
.next:
        call take_character
        jr .character
.point:
        ld a,(PAST_POINT)
        xor 1
        ret z
        ld (PAST_POINT),a
        jr .next

; HL = the signed power of ten that follows an E, given HL = 0. Keeps Y.
        ANYWHERE
parse_exponent:
        call take_sign
.digit:
        sub '0'
        cp 10
        jr nc,.sign
        inc h
        dec h
        jr nz,.next                     ; already past any number's range
        ld d,h
        ld e,l
        add hl,hl
        add hl,hl
        add hl,de
        add hl,hl
        ld e,a
        add hl,de
.next:
        call take_character
        jr .digit
.sign:
        bit 7,b
        ret z
        ex de,hl
        ld hl,0
        or a
        sbc hl,de
        ret

; Takes a sign if there is one, and a character into A. Bit 7 of B is set for minus. Keeps HL.
        ANYWHERE
take_sign:
        call take_character
        ld b,80h
        cp '-'
        jr z,take_character
        cp TOKEN_MINUS
        jr z,take_character
        ld b,0
        cp '+'
        jr z,take_character
        cp TOKEN_PLUS
        ret nz

; Takes the next character but for spaces into A, or 00 when none are left. Keeps X.
take_character:
        ld a,(CHARACTERS_LEFT)
        or a
        ret z
        dec a
        ld (CHARACTERS_LEFT),a
        ld a,(ix+0)
        inc ix
        cp ' '
        jr z,take_character
        ret

; X = X*10, rounded.
        ANYWHERE
multiply_by_ten:
        inc b
        dec b
        ret z
        call double
        PUSH_X
        call double
        call double
        POP_BESIDE
        call add_wide
        jp round

; X = X/10, rounded.
        ANYWHERE
divide_by_ten:
        exx
        ld bc,100h*(EXPONENT_BIAS+4)
        ld hl,0A000h
        ld d,l
        ld e,l
        call divide
        jp round
