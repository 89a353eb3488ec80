; ---- Numbers at a place ----

lib_digits              EQU lib_scratch+1               ; five and a 0, with room for a sign before

        IFUSED print_number
; Shows HL, unsigned, from row B and column C, with spaces before it to fill A columns (0 to 64).
; C moves past it.
print_number:
        push de
        push hl
        ld e,a
        ld d,' '
        jp lib_print_digits
        ENDIF

        IFUSED print_padded
; Like print_number, but with zeros before it.
print_padded:
        push de
        push hl
        ld e,a
        ld d,'0'
        jp lib_print_digits
        ENDIF

        IFUSED print_signed
; Like print_number, but HL is signed.
print_signed:
        bit 7,h
        jp z,print_number
        push de
        push hl
        ld e,a
        ld d,'-'
        call lib_negate
        jp lib_print_digits
        ENDIF

        IFUSED lib_print_digits
; Shows HL in E columns. D is the filler, or a minus sign to go after spaces. It is jumped to, with
; the caller's DE and HL pushed.
lib_print_digits:
        push bc
        push de
        ld de,lib_digits
        IRP worth,<10000,1000,100,10>
        ld bc,worth
        call .digit
        ENDM
        ld a,l
        or '0'
        ld l,a
        ld (lib_digits+4),hl            ; H is 0 by now, and ends the text
        pop de
        pop bc
        ld hl,lib_digits
.zero:  ld a,(hl)
        cp '0'
        jr nz,.first
        inc l
        jr .zero
.first: or a
        jr nz,.sign
        dec l                           ; 0 keeps its last digit
.sign:  ld a,d
        cp '-'
        jr nz,.measure
        dec l
        ld (hl),a
        ld d,' '
.measure:
        ld a,l
        sub LOW (lib_digits+5)
        add a,e
        ld e,a
        ld a,d
.fill:  dec e
        jp m,.show
        call put_char
        inc c
        jr .fill
.show:  call print_at
        pop hl
        pop de
        ret
.digit: xor a                           ; of place BC, which goes from HL to DE
.take:  inc a
        sbc hl,bc
        jp nc,.take
        add hl,bc
        add a,'0'-1
        ld (de),a
        inc e
        ret
        ENDIF

        IFUSED print_hex
; Shows A as two hex digits from row B and column C. C moves past them.
print_hex:
        push af
        rrca
        rrca
        rrca
        rrca
        call .digit
        pop af
.digit: and 0Fh
        cp 10
        jr c,.show
        add a,'A'-'0'-10
.show:  add a,'0'
        call put_char
        inc c
        ret
        ENDIF
