; The published entry points that read program text at HL, and those for strings and room. Each that
; evaluates something leaves HL at the next character that is not a space.

OR_OPCODE       EQU 0F6h                ; takes the next byte as its operand

; accumulator = the expression at HL, which must be a number.
        PIN BASIC_EVALUATE_NUMBER
evaluate_number:
        call evaluate

; Gives a TM error unless the last value was a number. This entry has one byte to itself, so it
; turns the next one's XOR into an operand that clears Z. Keeps BC, DE, HL.
        ASSERT $ == BASIC_NEED_NUMBER
        DB OR_OPCODE

; The same for a string.
        ASSERT $ == BASIC_NEED_STRING
        xor a
        jp z,need_string
        jp need_number

; accumulator = the expression after the left bracket at HL.
        PIN BASIC_EVALUATE_OPENED
        jr evaluate_opened

; accumulator = the expression at HL.
        PIN BASIC_EVALUATE
evaluate:
        call with_text
        jp expression

evaluate_opened:
        call with_text
        call expect_open
        jp expression

; accumulator = the expression in brackets at HL.
        PIN BASIC_EVALUATE_BRACKETS
        call with_text
        jp parenthesis

; accumulator = the operand after HL.
        PIN BASIC_EVALUATE_OPERAND
        inc hl
        call with_text
        jp operand

; accumulator = the variable at HL.
        PIN BASIC_EVALUATE_VARIABLE
        call with_text
        jp variable_operand

; accumulator = the number at HL.
        PIN BASIC_PARSE_NUMBER
        call with_text
        jp number_operand

; DE = the expression after HL, from 0 to 32767.
        PIN BASIC_EVALUATE_INTEGER
        inc hl
        call with_text
        jp natural_argument

; DE = the address of the value of the variable at HL, which is made if need be.
        PIN BASIC_FIND_VARIABLE
        call with_text
        call variable
        ex de,hl
        ret

; Gives an SN error unless the byte after the CALL is the one at HL, then does next_character.
        PIN BASIC_EXPECT
        ex (sp),hl
        ld a,(hl)
        inc hl
        ex (sp),hl
        cp (hl)
        jp nz,sn_error
        jp next_character

; Moves HL on to the next character that is not a space, and returns it in A: with C for a digit,
; and Z if the statement ends there. Keeps BC, DE.
        PIN BASIC_NEXT_CHARACTER
next_character:
        inc hl
        ld a,(hl)
        cp ' '
        jr z,next_character
        or a
        ret z
        cp '0'
        ccf
        ret nc
        cp ':'                          ; which follows the digits
        ret

; A = the character at HL, with C unless it is a capital. Keeps BC, DE, HL.
        PIN BASIC_CHECK_LETTER
        ld a,(hl)
        sub 'A'
        add a,'A'-'Z'-1
        ld a,(hl)
        ret

; Tokenizes the text at HL into the input line. Returns HL = the byte before that line.
        PIN BASIC_TOKENIZE
        call tokenize_text
        ld hl,BASIC_INPUT_LINE-1
        ret

; BC = the first line whose number is DE or more, with C if it is DE, and HL = the line after it.
; Past the last line, both are the final link. Keeps DE.
        PIN BASIC_FIND_LINE
        call find_line
        ld b,h
        ld c,l
        push af
        push de
        call next_line
        jr z,.last
        ex de,hl
.last:
        pop de
        pop af
        ret

; accumulator = the text at HL, up to a 00 or a quote, which BASIC_STRING_LENGTH and
; BASIC_STRING_ADDRESS then describe.
        PIN BASIC_DESCRIBE_TEXT
        xor a                           ; so that spaces at the start are part of the text
        call with_text
        dec ix
        call string_literal
        ld hl,(BASIC_ACCUMULATOR)
        ld de,BASIC_STRING_LENGTH
        jp copy_value

; Does allocate_entry, and returns HL = a descriptor of those bytes, at BASIC_STRING_LENGTH.
; Keeps A.
        PIN BASIC_NEW_STRING
        call allocate_entry
        ld hl,BASIC_STRING_LENGTH
        ld (hl),a
        ld (BASIC_STRING_ADDRESS),de
        ret

; DE = the address of A new bytes of string space. Keeps A.
        PIN BASIC_ALLOCATE_STRING
allocate_entry:
        call keep_extra_registers
        jp allocate_string

MARGIN_EXCESS   EQU 5                   ; need_room asks for this much more than Exidy BASIC does

; Gives an OM error unless the stack has room for C more words. Keeps C, DE, HL.
        PIN BASIC_NEED_STACK
        push hl
        ld hl,(BASIC_ARRAYS_END_POINTER)
        push de
        ld de,-MARGIN_EXCESS
        add hl,de
        pop de
        ld b,0
        add hl,bc
        add hl,bc
        call need_room
        pop hl
        ret
