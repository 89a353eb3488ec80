; Evaluating expressions by precedence climbing.
;
; A value is left in the accumulator: a number, or the address of a string's descriptor. FRE shows
; how deep the stack is, so each level of nesting takes as many bytes as it does in Exidy BASIC.

; Precedences
BINDS_OR                EQU 1
BINDS_AND               EQU 2
BINDS_NOT               EQU 3
BINDS_COMPARISON        EQU 4
BINDS_SUM               EQU 5
BINDS_PRODUCT           EQU 6
BINDS_NEGATION          EQU 7
BINDS_POWER             EQU 8

; A comparison is the set of outcomes that make it true, and these flags.
IS_COMPARISON           EQU 7
OF_STRINGS              EQU 6

        ANYWHERE
precedences:
        DB BINDS_SUM,BINDS_SUM,BINDS_PRODUCT,BINDS_PRODUCT,BINDS_POWER,BINDS_AND,BINDS_OR
        DB BINDS_COMPARISON,BINDS_COMPARISON,BINDS_COMPARISON

; Evaluates the expression at IX.
        ANYWHERE
expression:
        xor a

; The same, up to an operator that binds no tighter than A.
expression_above:
        push af
        call operand
.operator:
        call peek
        ld (BASIC_TEXT_POINTER),ix
        sub TOKEN_PLUS
        cp TOKEN_SGN-TOKEN_PLUS
        jr nc,.done
        ld e,a
        or a
        jr nz,.binary
        call is_string
        jr z,.binary
        ld hl,(BASIC_ACCUMULATOR)
        push hl
        inc ix
        call operand
        pop hl
        call concatenate
        jr .operator
.binary:
        ld d,0
        ld hl,precedences
        add hl,de
        pop af
        cp (hl)
        ret nc
        push af
        ld d,(hl)
        call take_operator
        PUSH_ACCUMULATOR
        push de
        ld a,d
        call expression_above
        pop de
        ld hl,0
        add hl,sp
        call apply_operator
        pop af
        pop af
        jr .operator
.done:
        pop af
        ret

; Takes operator number E from the text. For a comparison, E becomes its outcomes and flags.
; Keeps D.
        ANYWHERE
take_operator:
        ld a,e
        cp TOKEN_GREATER-TOKEN_PLUS
        jr nc,.comparison
        inc ix
        jp need_number
.comparison:
        ld e,1 << IS_COMPARISON
        call is_string
        jr z,.sign
        set OF_STRINGS,e
.sign:
        call peek
        sub TOKEN_GREATER
        cp 3
        ret nc
        add a,a
        jr nz,.outcome
        inc a
.outcome:
        ld b,a                          ; 1 for >, 2 for =, 4 for <
        and e
        jp nz,sn_error
        ld a,b
        or e
        ld e,a
        inc ix
        jr .sign

; Evaluates the expression at IX, which must be a number.
        ANYWHERE
numeric_expression:
        call expression

; Gives a TM error unless the last value was a number. Keeps BC, DE, HL.
need_number:
        call is_string
        ret z
        jp tm_error

; The same for a string.
        ANYWHERE
need_string:
        call is_string
        ret nz
        jp tm_error

; NZ if the last value was a string. Keeps BC, DE, HL.
        ANYWHERE
is_string:
        ld a,(BASIC_IS_STRING)
        or a
        ret

; Evaluates what stands between operators.
        ANYWHERE
operand:
        call need_stack
        call peek
        jp z,mo_error
        cp TOKEN_SGN
        jp nc,function_call
        cp 'Z'+1
        jr nc,.keyword
        cp 'A'
        jr nc,variable_operand
        cp '('
        jp z,parenthesis
        cp CHAR_QUOTE
        jp z,string_literal
        cp '.'
        jr z,number_operand
        sub '0'
        cp 10
        jr c,number_operand
        jp sn_error
.keyword:
        inc ix
        cp TOKEN_PLUS
        jr z,operand
        cp TOKEN_FN
        jp z,user_function_call
        cp TOKEN_NOT
        jr z,.not
        cp TOKEN_MINUS
        jp nz,sn_error
        ld a,BINDS_NEGATION
        call expression_above
        call load_argument
        call negate
        jp store_result
.not:
        ld a,BINDS_NOT
        call expression_above
        call load_argument
        call to_integer
        ld a,d
        cpl
        ld d,a
        ld a,e
        cpl
        ld e,a
        jp return_integer

; accumulator = the number at IX.
number_operand:
        call parse_number
        jp store_result

; accumulator = the variable at IX.
variable_operand:
        call variable_value
        call is_string
        jr nz,.string
        ld de,BASIC_ACCUMULATOR
        jp copy_value
.string:
        ld (BASIC_ACCUMULATOR),hl
        ret

; Evaluates the expression in brackets at IX.
        ANYWHERE
parenthesis:
        call expect_open
        call expression
        jp expect_close

; X = the last value, which must be a number.
        ANYWHERE
load_argument:
        call need_number
        jp load_accumulator
