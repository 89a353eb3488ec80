; Numbers as text.

SHOWN_DIGITS            EQU 6

; Prints HL, unsigned, with no spaces. Keeps the alternate set.
        PIN BASIC_PRINT_DECIMAL
print_decimal:
        ex de,hl
        ld l,0
        jp print_digits

; Prints L:D:E with no spaces.
        ANYWHERE
print_digits:
        call take_last_digit
        push af
        ld a,d
        or e
        call nz,print_digits
        pop af
        jp print_char

; Divides L:D:E by ten, and returns A = the remainder as a character. Keeps C, H.
        ANYWHERE
take_last_digit:
        ld b,24
        ld a,l
        or a
        jr nz,.start
        ld l,d
        ld d,e
        ld e,a
        ld b,16
.start:
        xor a
.bit:
        sla e
        rl d
        rl l
        rla
        cp 10
        jr c,.next
        sub 10
        inc e
.next:
        djnz .bit
        add a,'0'
        ret

; HL = X as text, with a space or a minus sign in front and a 00 behind; B = its length.
        ANYWHERE
format_number:
        push ix
        ld ix,NUMBER_TEXT
        call sign_of
        ld a,' '
        jp p,.sign
        ld a,'-'
.sign:
        call emit
        ld c,0
        call scale_to_digits
        ld h,0
        ld c,a
        inc a
        cp SHOWN_DIGITS+2
        jr c,.plain
        ld h,c
        dec h
        ld c,1
.plain:
        push hl
        call emit_digits
        pop af
        or a
        call nz,emit_exponent
        ld (ix+0),0
        ex (sp),ix
        pop hl
        ld a,l
        ld hl,NUMBER_TEXT
        sub l
        ld b,a
        ret

; L:D:E = the six digits of X, which is not negative, and A = how many come before the point.
; Each step of ten is rounded, since the last digit that programs print depends on it.
        ANYWHERE
scale_to_digits:
        ld a,b
        or a
        ld a,1
        jp z,zero
        ld a,SHOWN_DIGITS
.shrink:
        push af
        PUSH_X
        exx
        ld hl,.too_large
        call load_number
        call compare_numbers
        POP_X
        inc a
        jr z,.grow
        call divide_by_ten
        pop af
        inc a
        jr .shrink
.grow:
        PUSH_X
        exx
        ld hl,.large_enough
        call load_number
        call compare_numbers
        POP_X
        inc a
        jr nz,.round
        call multiply_by_ten
        pop af
        dec a
        push af
        jr .grow
.round:
        exx
        call load_half
        call add_wide
        call to_whole
        pop af
        ret
.too_large:
        DB 0F8h,23h,74h,94h             ; 999999.5
.large_enough:
        DB 0F9h,4Fh,43h,91h             ; 99999.945

; Writes the digits of L:D:E at IX with the point after C of them, from -1 to 6, and no zeros or
; point at the end.
        ANYWHERE
emit_digits:
        ld h,SHOWN_DIGITS
        inc c
        jr nz,.split
        inc h
        inc c                           ; one more digit: the zero after the point
.split:
        xor a
        push af                         ; marks the last digit
.digit:
        call take_last_digit
        push af
        dec h
        jr nz,.digit
.write:
        dec c
        ld a,'.'
        call z,emit
        pop af
        or a
        jr z,.trim
        call emit
        jr .write
.trim:
        dec ix
        ld a,(ix+0)
        cp '0'
        jr z,.trim
        cp '.'
        ret z
        inc ix
        ret

; Writes the signed power of ten A at IX, as in E+06.
        ANYWHERE
emit_exponent:
        ld e,a
        ld a,'E'
        call emit
        ld a,'+'
        bit 7,e
        jr z,.sign
        xor a
        sub e
        ld e,a
        ld a,'-'
.sign:
        call emit
        ld d,0
        ld l,d
        call take_last_digit
        ld d,a
        ld a,e
        add a,'0'
        call emit
        ld a,d

; Writes A at IX and moves on. Keeps the rest.
emit:
        ld (ix+0),a
        inc ix
        ret
