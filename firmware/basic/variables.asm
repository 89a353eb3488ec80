; Names, simple variables and assignment.
;
; A name in BC is its first character in B and its second in C. Bit 7 of C marks a string, and
; bit 7 of B a function.

; BC = the name at IX. Sets the type.
        ANYWHERE
parse_name:
        call peek_letter
        jp nc,sn_error
        ld b,a
        ld c,0
.next:
        inc ix
        call peek_letter
        jr c,.character
        cp '$'
        jr z,.string
        sub '0'
        cp 10
        jr nc,set_type
        ld a,(ix+0)
.character:
        inc c
        dec c
        jr nz,.next
        ld c,a
        jr .next
.string:
        set 7,c
        inc ix

; Sets the type to that of the name in BC. Keeps BC, DE, HL.
set_type:
        ld a,c
        rlca
        and 1
        ld (BASIC_IS_STRING),a
        ret

; HL = the value of the variable or array element at IX, to be read. Sets the type. Reading a
; simple variable does not make it, so arrays stay put while an expression is evaluated.
        ANYWHERE
variable_value:
        call parse_name
        call peek
        cp '('
        jp z,array_element
        call find_variable
        ret z
        ld hl,.unset
        ret
.unset:
        DB 0,0,0,0

; The same to be written: the variable is made if need be.
        ANYWHERE
variable:
        call parse_name
        call peek
        cp '('
        jp z,array_element

; HL = the value of the simple variable named BC, which is made if need be.
simple_variable:
        call find_variable
        ret z
        push bc
        ld bc,VARIABLE_SIZE
        call open_gap
        pop bc
        push hl
        ld de,VARIABLE_SIZE
        add hl,de
        ld (BASIC_ARRAYS_POINTER),hl
        pop hl
        ld (hl),c
        inc hl
        ld (hl),b
        inc hl
        ret

; Returns Z and HL = the value of the simple variable named BC, or NZ and HL = the end of the
; variables. Keeps BC.
        ANYWHERE
find_variable:
        ld hl,(BASIC_VARIABLES_POINTER)
        ld de,(BASIC_ARRAYS_POINTER)
.variable:
        call compare_hl_de
        jr nc,.missing
        ld a,(hl)
        inc hl
        cp c
        jr nz,.differs
        ld a,(hl)
        cp b
.differs:
        inc hl
        ret z
        inc hl
        inc hl
        inc hl
        inc hl
        jr .variable
.missing:
        or h
        ret

; [LET] variable = expression
        ANYWHERE
let_statement:
        call variable

; Assigns "= expression" at IX to the variable at HL, whose type is set. Keeps HL.
assign_expression:
        push hl
        call is_string
        push af
        call expect_equal
        call expression
        pop af
        ld hl,BASIC_IS_STRING
        cp (hl)
        jp nz,tm_error
        pop hl

; Assigns the accumulator to the variable at HL. Keeps HL.
assign:
        push hl
        ld hl,BASIC_ACCUMULATOR
        call is_string
        call nz,own_string
        pop de
        push de
        call copy_value
        pop hl
        ret
