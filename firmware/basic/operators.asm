; The binary operators.

; Applies operator E, from take_operator, to the value at HL and the accumulator.
        ANYWHERE
apply_operator:
        bit IS_COMPARISON,e
        jr nz,apply_comparison
        ld a,e
        ex de,hl
        ld hl,operators
        call table_entry
        ld bc,store_result
        push bc
        push hl                         ; the operator runs once X is loaded, and then this
        ex de,hl
        call load_number
        exx
        jp load_argument

operators:
        DW add_numbers
        DW subtract_numbers
        DW multiply
        DW divide
        DW power
        DW and_operator
        DW or_operator

; Applies comparison E to the value at HL and the accumulator, giving -1 or 0.
apply_comparison:
        push de
        bit OF_STRINGS,e
        jr nz,.strings
        call load_number
        exx
        call load_argument
        call compare_numbers
        jr .judge
.strings:
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        call compare_strings
.judge:
        pop de                          ; the outcome's bit of E goes to the carry
        dec a
        jr z,.greater
        inc a
        jr z,.equal
        rr e
.equal:
        rr e
.greater:
        rr e
        sbc a,a
        call from_signed_byte
        jp store_result

; X = Y AND X
        ANYWHERE
and_operator:
        call both_integers
        and e
        ld e,a
        ld a,h
        and d
        jr bitwise_result

; X = Y OR X
or_operator:
        call both_integers
        or e
        ld e,a
        ld a,h
        or d
bitwise_result:
        ld d,a
        jp from_integer

; DE and H:A = the integers in X and Y.
        ANYWHERE
both_integers:
        call to_integer
        push de
        exx
        call to_integer
        pop hl
        ld a,l
        ret
