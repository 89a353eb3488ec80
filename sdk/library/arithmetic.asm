; ---- Multiplying and dividing ----

        IFUSED multiply_signed
; DE:HL = HL * DE, all signed. DE is the high word.
multiply_signed:
        push bc
        push hl
        ld bc,0                         ; a negative factor, read as unsigned, adds the other
        bit 7,h                         ; to the high word, so that is taken off afterwards
        jr z,.second
        ld b,d
        ld c,e
.second:
        bit 7,d
        jr z,.product
        add hl,bc
        ld b,h
        ld c,l
.product:
        pop hl
        call multiply_long
        ex de,hl
        or a
        sbc hl,bc
        ex de,hl
        pop bc
        ret
        ENDIF

        IFUSED multiply_long
; DE:HL = HL * DE, all unsigned. DE is the high word.
multiply_long:
        push bc
        ld a,l
        ld c,h
        ld hl,0
        call lib_add_wide_product
        ld b,a
        ld a,c
        ld c,b
        call lib_add_wide_product
        ex de,hl
        ld h,a
        ld l,c
        pop bc
        ret
        ENDIF

        IFUSED lib_add_wide_product
; HL:A = HL + DE * A, where A is the low byte. Changes B.
lib_add_wide_product:
        ld b,8
        rra
.bit:   jr nc,.halve
        add hl,de
.halve: rr h
        rr l
        rra                             ; a bit of the product goes in as one of the factor leaves
        djnz .bit
        ret
        ENDIF

        IFUSED multiply
; HL = the low word of HL * DE, signed or unsigned. It is quickest when HL is small.
multiply:
        push de
        ld a,l
        push af
        ld a,h
        ld hl,0
        push de
        ld d,e
        ld e,l
        call lib_add_product
        pop de
        pop af
        call lib_add_product
        pop de
        ret
        ENDIF

        IFUSED multiply_bytes
; HL = H * E, unsigned. It is quickest when H is small.
multiply_bytes:
        push de
        ld a,h
        ld hl,0
        ld d,l
        call lib_add_product
        pop de
        ret
        ENDIF

        IFUSED lib_add_product
; HL = HL + DE * A. It stops at A's last set bit. Changes DE.
lib_add_product:
        srl a
        jr nc,.added
        add hl,de                       ; leaves Z as the shift set it
.added: ret z
        sla e
        rl d
        jp lib_add_product
        ENDIF

        IFUSED divide_signed
; HL = HL / DE, signed and rounded towards 0. DE = the remainder, which has the dividend's sign.
divide_signed:
        push bc
        ld b,h                          ; bit 7 is the remainder's sign,
        ld a,h
        xor d
        ld c,a                          ; and here the quotient's
        bit 7,h
        call nz,lib_negate
        ex de,hl
        bit 7,h
        call nz,lib_negate
        ex de,hl
        call divide
        bit 7,c
        call nz,lib_negate
        ex de,hl
        bit 7,b
        call nz,lib_negate
        ex de,hl
        pop bc
        ret
        ENDIF

        IFUSED lib_negate
; HL = -HL.
lib_negate:
        dec hl
        ld a,h
        cpl
        ld h,a
        ld a,l
        cpl
        ld l,a
        ret
        ENDIF

        IFUSED divide
; HL = HL / DE, unsigned. DE = the remainder. Dividing by 0 gives FFFF.
divide: inc d
        dec d
        jr nz,.wide
        ld a,e
        call divide_by_byte
        ld e,a
        ret
.wide:  push bc                         ; the quotient fits a byte, so eight steps find it
        ld a,l
        ld l,h
        ld h,0
        ld b,8
.bit:   add a,a
        adc hl,hl
        inc a
        sbc hl,de
        jr nc,.fitted
        add hl,de
        dec a
.fitted:
        djnz .bit
        ex de,hl
        ld h,b
        ld l,a
        pop bc
        ret
        ENDIF

        IFUSED divide_by_byte
; HL = HL / A, unsigned. A = the remainder. Dividing by 0 gives FFFF.
divide_by_byte:
        push bc
        ld c,a
        ld a,h
        ld h,0
        cp c
        jr c,.low                       ; the high byte is its own remainder
        ld h,l
        ld l,a
        xor a
        call .byte
        ld b,l
        ld l,h
        ld h,b
.low:   call .byte
        pop bc
        ret
.byte:  ld b,8                          ; L = A:L / C, and A = the remainder
.bit:   sla l
        adc a,a
        jr nc,.try
        sub c
        jr .fitted
.try:   sub c
        jr nc,.fitted
        add a,c
        djnz .bit
        ret
.fitted:
        inc l
        djnz .bit
        ret
        ENDIF
