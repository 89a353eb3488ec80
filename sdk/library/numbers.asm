; ---- Numbers at a place ----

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
        xor a                           ; the digits come last first, so they wait on the stack
        push af
.digit: ld a,10
        call divide_by_byte
        add a,'0'
        push af
        dec e
        ld a,h
        or l
        jr nz,.digit
        ld a,d
        cp '-'
        jr nz,.fill
        push af
        dec e
        ld d,' '
.fill:  dec e
        jp m,.next
        ld a,d
        call put_char
        inc c
        jr .fill
.show:  call put_char
        inc c
.next:  pop af
        or a
        jr nz,.show
        pop hl
        pop de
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
