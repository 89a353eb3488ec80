; Adding, multiplying, dividing and comparing. The result is in X, to 32 bits and not yet rounded.
; Y is lost.

IGNORED_GAP             EQU 25          ; BASIC's + and - drop an operand this many places smaller

; X = X+A, where A is signed.
        ANYWHERE
add_byte:
        exx
        call from_signed_byte
        jr add_wide

; X = Y-X, using every bit.
subtract_wide:
        call negate

; X = Y+X, using every bit.
add_wide:
        ld a,32
        jr add_within

; X = Y-X
subtract_numbers:
        call negate

; X = Y+X
add_numbers:
        ld a,IGNORED_GAP

; X = Y+X, unless one is A or more places smaller than the other.
add_within:
        ex af,af'
        ld a,b
        exx
        sub b
        jr nc,.ordered
        neg
        exx
.ordered:
        inc b
        dec b
        jr z,.negligible                ; X is now the smaller, by A places
        ld b,a
        ex af,af'
        dec a
        cp b
        jr c,.negligible
        call shift_down
        ld a,c
        exx
        push bc
        xor c
        exx
        push hl
        push de
        exx
        pop bc
        ex de,hl
        jp m,.opposed
        add hl,bc
        ex de,hl
        pop bc
        adc hl,bc
        pop bc
        ret nc
        rr h
        rr l
        rr d
        rr e
        jp double
.opposed:
        sbc hl,bc
        ex de,hl
        pop bc
        sbc hl,bc
        pop bc
        call c,negate_mantissa
        jp normalize
.negligible:
        exx
        ret

; A = 1, 0 or -1 as Y is above, equal to or below X. Both have been rounded, and both are lost.
        ANYWHERE
compare_numbers:
        call sign_of
        ld c,a
        exx
        call sign_of
        exx
        sub c
        jp nz,sign_from_bit
        or c
        ret z
        ld a,b
        exx
        cp b
        jr nz,.differ
        exx
        ld a,h
        exx
        cp h
        jr nz,.differ
        exx
        ld a,l
        exx
        cp l
        jr nz,.differ
        exx
        ld a,d
        exx
        sub d
        ret z
.differ:
        ccf
        sbc a,a
        xor c
        jp sign_from_bit

; X = Y*X. It is quickest when X has few digits.
        ANYWHERE
multiply:
        inc b
        dec b
        ret z
        exx
        inc b
        dec b
        ret z
        push bc
        exx
        push bc
        exx
        push hl
        ld hl,0
        exx
        ex (sp),hl
        ld b,d
        ld c,e
        ex de,hl
        ld hl,0
        call multiply_by_word
        pop bc
        call multiply_by_word
        rla
        exx
        push hl
        exx
        pop de
        ld a,EXPONENT_BIAS

; Finishes a product or quotient in HL:DE, whose next bit is in the carry. The operands' BCs are on
; the stack, and the exponent is the sum of theirs less A.
finish_product:
        bit 7,h
        jr nz,.normal
        rl e
        rl d
        adc hl,hl
        inc a
.normal:
        exx
        pop bc
        pop de
        ld l,a
        ld a,c
        xor e
        ld c,a
        ld a,b
        add a,d
        ld h,0
        rl h
        sub l
        ld b,a
        ld a,h
        sbc a,0
        push bc
        exx
        pop bc
        ret z
        jp m,zero
        jp ov_error

; Does multiply_by_byte for C, then for B.
        ANYWHERE
multiply_by_word:
        ld a,c
        call multiply_by_byte
        ld a,b

; One step of long multiplication: adds A times DE:DE' to HL:HL', then shifts that down a byte,
; into A. Keeps BC.
multiply_by_byte:
        or a
        jr z,.shift_only
        exx
        ld b,8
.bit:
        rra
        jr nc,.shift
        add hl,de
        exx
        adc hl,de
        exx
.shift:
        exx
        rr h
        rr l
        exx
        rr h
        rr l
        djnz .bit
        exx
        rra
        ret
.shift_only:
        ld a,l
        ld l,h
        ld h,0
        exx
        ld b,l
        ld l,h
        ld h,a
        ld a,b
        exx
        ret

; X = Y/X
        ANYWHERE
divide:
        PAUSE 2600
        ld a,b
        or a
        jp z,dz_error
        exx
        inc b
        dec b
        ret z
        push bc
        call halve_mantissa
        exx
        cpl
        ld b,a
        push bc
        call halve_mantissa
        ex de,hl
        push hl
        exx
        ex (sp),hl
        ex de,hl
        exx
        pop hl
        call quotient_word
        push bc
        call quotient_word
        ld d,b
        ld e,c
        pop hl
        ld a,0FFh-EXPONENT_BIAS-1       ; X's exponent is complemented; the first bit is units
        or a
        jp finish_product

; Makes room for a remainder to be doubled. Keeps A.
        ANYWHERE
halve_mantissa:
        srl h
        rr l
        rr d
        rr e
        ret

; BC = the next 16 bits of the remainder HL:HL' divided by DE:DE'.
        ANYWHERE
quotient_word:
        call .byte
        ld b,c
.byte:
        exx
        ld b,8
.bit:
        or a
        sbc hl,de
        exx
        sbc hl,de
        exx
        jr nc,.fits
        add hl,de
        exx
        adc hl,de
        exx
.fits:
        rla
        add hl,hl
        exx
        adc hl,hl
        exx
        djnz .bit
        exx
        cpl
        ld c,a
        ret
