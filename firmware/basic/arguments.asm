; Whole numbers as arguments.

; DE = the accumulator as a signed integer, rounded down. Keeps HL and the alternate set.
        PIN BASIC_GET_INTEGER
get_integer:
        push hl
        call load_accumulator
        call to_integer
        pop hl
        ret

; DE = the expression at IX, from -32768 to 32767.
        ANYWHERE
integer_argument:
        call numeric_expression
        jp get_integer

; Reports an argument that is out of range. USR leads here until a program changes it.
        PIN BASIC_FC_ERROR
fc_error:
        ld e,ERROR_FC
        jp report_error

; DE = the line number at HL. Moves HL past it, and returns what `peek` finds there. Keeps BC, IX.
        PIN BASIC_PARSE_DECIMAL
parse_decimal:
        push ix
        push hl
        pop ix
        call parse_line_number
        ex (sp),ix
        pop hl
        ret

; DE = the line number at IX, or 0 with no digits; then does `peek`. Keeps BC.
        ANYWHERE
parse_line_number:
        ld de,0
.digit:
        call peek_digit
        jp nc,peek
        ld hl,LAST_LINE_NUMBER/10
        call compare_hl_de
        jp c,sn_error
        ld h,d
        ld l,e
        add hl,hl
        add hl,hl
        add hl,de
        add hl,hl
        ld e,a
        ld d,0
        add hl,de
        ex de,hl
        inc ix
        jr .digit

; DE = the expression at IX, from 0 to 32767.
        ANYWHERE
natural_argument:
        call integer_argument
        bit 7,d
        ret z
        jp fc_error

; A = DE = the expression after a comma at IX, from 0 to 255.
        ANYWHERE
next_byte_argument:
        call expect_comma

; The same with no comma.
byte_argument:
        call numeric_expression
        jp get_byte
