; Calling a function by its token, and the simplest of them.

; Evaluates the function at IX, whose token is A.
        ANYWHERE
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

        ANYWHERE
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

; SGN(X)
        ANYWHERE
sgn_function:
        call sign_of
        jp from_signed_byte

; INT(X)
        ANYWHERE
int_function:
        call to_whole
        jp normalize

; ABS(X)
        ANYWHERE
abs_function:
        ld c,0
        ret
