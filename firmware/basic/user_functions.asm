; DEF FN. A function is kept among the variables: its value is the address of its expression,
; then that of its parameter's value.

; DEF FN name(parameter) = expression
        ANYWHERE
def_statement:
        call need_program
        ld a,TOKEN_FN
        call expect
        call function_name
        call simple_variable
        push hl
        call expect_open
        call parse_name
        call need_number
        call simple_variable
        call expect_close
        call expect_equal
        ex de,hl
        pop hl
        push ix
        pop bc
        ld (hl),c
        inc hl
        ld (hl),b
        inc hl
        ld (hl),e
        inc hl
        ld (hl),d
        jp skip_statement

; BC = the function's name at IX.
        ANYWHERE
function_name:
        call parse_name
        set 7,b
        jp need_number

; Evaluates "name(argument)" at IX. The parameter's own value waits on the stack meanwhile.
        ANYWHERE
user_function_call:
        call function_name
        push bc
        call parenthesis
        call need_number
        pop bc
        call find_variable
        jp nz,uf_error
        ld c,(hl)
        inc hl
        ld b,(hl)
        inc hl
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        or h
        jp z,uf_error                   ; its DEF was malformed
        push ix
        push bc
        pop ix
        push af                         ; room for the parameter's own value
        push af
        push hl
        ex de,hl
        ld hl,2
        add hl,sp
        ex de,hl
        call copy_value
        pop hl
        push hl
        call assign
        call numeric_expression
        call peek
        jp nz,sn_error
        pop de
        ld hl,0
        add hl,sp
        call copy_value
        ld sp,hl
        pop ix
        ret
