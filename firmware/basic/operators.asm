; The operators, and calling a function by its token.

; Applies operator E, from take_operator, to the value at HL and the accumulator.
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
        pop de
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
both_integers:
        call to_integer
        push de
        exx
        call to_integer
        pop hl
        ld a,l
        ret

; Evaluates the function at IX, whose token is A.
function_call:
        cp END_OF_TOKENS
        jp nc,sn_error
        inc ix
        ld b,a
        sub TOKEN_SGN
        ld hl,functions
        call table_entry
        ld a,b
        cp TOKEN_LEFT
        jr nc,.enter
        push hl
        call parenthesis
        pop hl
        bit 7,h
        jr nz,.enter
        set 7,h
        push ix
        ld de,.numeric_done
        push de
        push hl
        jp load_argument
.numeric_done:
        pop ix
        jp store_result
.enter:
        jp (hl)

; Added to the address of a function that turns X into X, and may change IX. The others work on
; the accumulator.
NUMERIC                 EQU -8000h

functions:
        DW sgn_function+NUMERIC
        DW int_function+NUMERIC
        DW abs_function+NUMERIC
        DW usr_function
        DW fre_function
        DW inp_function+NUMERIC
        DW pos_function
        DW sqr_function+NUMERIC
        DW rnd_function+NUMERIC
        DW log_function+NUMERIC
        DW exp_function+NUMERIC
        DW cos_function+NUMERIC
        DW sin_function+NUMERIC
        DW tan_function+NUMERIC
        DW atn_function+NUMERIC
        DW peek_function+NUMERIC
        DW len_function
        DW str_function
        DW val_function
        DW asc_function
        DW chr_function
        DW left_function
        DW right_function
        DW mid_function
        ASSERT $-functions == 2*(END_OF_TOKENS-TOKEN_SGN)
