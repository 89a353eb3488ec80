; The published entry points for arithmetic. adapters.asm says how they take their numbers. A result
; goes to the accumulator. A number "on the stack" was pushed DE first, above the return address.

; accumulator + 0.5
        PIN BASIC_ADD_HALF
        jp add_half

        ANYWHERE
add_half:
        call with_numbers
        exx
        call load_half
        jp add_numbers

; The number at HL + accumulator
        PIN BASIC_ADD_MEMORY
        call fetch_bcde
        jr add_bcde

; The number at HL - accumulator
        PIN BASIC_SUBTRACT_MEMORY
        jr subtract_memory

; The number on the stack - accumulator
        PIN BASIC_SUBTRACT_STACKED
        pop bc
        pop de

; BCDE - accumulator
        ASSERT $ == BASIC_SUBTRACT
        jr subtract_bcde

; BCDE + accumulator
        PIN BASIC_ADD
add_bcde:
        call with_numbers
        jp add_numbers

subtract_memory:
        call fetch_bcde
subtract_bcde:
        call with_numbers
        jp subtract_numbers

; The number on the stack + accumulator
        PIN BASIC_ADD_STACKED
        pop bc
        pop de
        jp add_bcde

; accumulator * the natural logarithm of 2
        PIN BASIC_TIMES_LN_2
        ld hl,ln_2
        jr multiply_memory

; The number on the stack * accumulator
        PIN BASIC_MULTIPLY_STACKED
        pop bc
        pop de

; BCDE * accumulator
        ASSERT $ == BASIC_MULTIPLY
multiply_bcde:
        call with_numbers
        jp multiply

multiply_memory:
        call fetch_bcde
        jr multiply_bcde

; The number on the stack / accumulator
        PIN BASIC_DIVIDE_STACKED
        pop bc
        pop de

; BCDE / accumulator
        ASSERT $ == BASIC_DIVIDE
        call with_numbers
        jp divide

; The number on the stack ^ accumulator
        PIN BASIC_POWER_STACKED
        pop bc
        pop de
        call with_numbers
        jp power

; accumulator * 10
        PIN BASIC_TIMES_TEN
        call with_numbers
        jp multiply_by_ten

; -accumulator
        PIN BASIC_NEGATE
        call with_numbers
        jp negate

; The functions of the accumulator.
        PIN BASIC_ABS
        jp abs_entry

        ANYWHERE
abs_entry:
        call with_numbers
        jp abs_function

        PIN BASIC_SGN
        call with_numbers
        jp sgn_function

        PIN BASIC_INT
        call with_numbers
        jp int_function

        PIN BASIC_LOG
        call with_numbers
        jp log_function

        PIN BASIC_EXP
        call with_numbers
        jp exp_function

        PIN BASIC_SQR
        call with_numbers
        jp sqr_function

        PIN BASIC_RND
        call with_numbers
        jp rnd_function

        PIN BASIC_COS
        call with_numbers
        jp cos_function

        PIN BASIC_SIN
        call with_numbers
        jp sin_function

        PIN BASIC_TAN
        call with_numbers
        jp tan_function

        PIN BASIC_ATN
        call with_numbers
        jp atn_function

        PIN BASIC_PEEK
        call with_numbers
        jp peek_function

        PIN BASIC_INP
        call with_numbers
        jp inp_function

        PIN BASIC_FRE
        call keep_extra_registers
        ld hl,ADAPTER_STACK_USE
        jp free_space

; accumulator = 0. Keeps BC, DE, HL.
        PIN BASIC_ZERO
        xor a
        ld (BASIC_ACCUMULATOR+3),a
        ret

; A = 1, 0 or -1 as the accumulator is positive, zero or negative, with the Z and S flags to match.
; Keeps BC, DE, HL.
        PIN BASIC_SIGN
        push bc
        ld bc,(BASIC_ACCUMULATOR+2)
        call sign_of
        pop bc
        ret

; Does compare_with_bcde for 999999.
        PIN BASIC_COMPARE_999999
        ld bc,9474h
        ld de,23F0h
        jp compare_with_bcde

; A = 1, 0 or -1 as the accumulator is above, equal to or below BCDE, with the Z and S flags to
; match. Keeps BC, DE.
        PIN BASIC_COMPARE
compare_with_bcde:
        call keep_extra_registers
        push bc
        push de
        call load_operands
        exx
        call compare_numbers
        pop de
        pop bc
        or a
        ret

; accumulator = BCDE = the number at HL, which moves past it.
        PIN BASIC_LOAD_NUMBER
        call fetch_bcde

; accumulator = BCDE. Keeps AF, BC, HL.
        ASSERT $ == BASIC_FROM_BCDE
        ld (BASIC_ACCUMULATOR),de
        ld (BASIC_ACCUMULATOR+2),bc
        ret

; BCDE = the accumulator. Keeps AF.
        PIN BASIC_TO_BCDE
        jp accumulator_to_bcde

        ANYWHERE
accumulator_to_bcde:
        ld de,(BASIC_ACCUMULATOR)
        ld bc,(BASIC_ACCUMULATOR+2)
        ret

; BCDE = the number at HL, which moves past it. Keeps AF.
        PIN BASIC_FETCH_BCDE
fetch_bcde:
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ld c,(hl)
        inc hl
        ld b,(hl)
        inc hl
        ret

; Stores the accumulator at HL, which moves past it. Keeps BC.
        PIN BASIC_STORE_NUMBER
        jp store_accumulator

        ANYWHERE
store_accumulator:
        push bc
        ex de,hl
        ld hl,BASIC_ACCUMULATOR
        call copy_value
        ex de,hl
        pop bc
        ret

; Does the next entry for a number's four bytes.
        PIN BASIC_COPY_NUMBER
        ld b,VALUE_SIZE

; Copies B bytes from DE to HL, and moves both past them. Keeps C.
        ASSERT $ == BASIC_COPY_BYTES
copy_bytes:
        ld a,(de)
        ld (hl),a
        inc de
        inc hl
        djnz copy_bytes
        ret

; Pushes the accumulator, for POP BC and POP DE to take. Keeps AF, BC, HL.
        PIN BASIC_PUSH_NUMBER
        pop de
        push hl
        ld hl,(BASIC_ACCUMULATOR)
        ex (sp),hl
        push hl
        ld hl,(BASIC_ACCUMULATOR+2)
        ex (sp),hl
        push de
        ret

; Puts each mantissa's leading 1 in place of its sign, in the accumulator and in BCDE. Keeps B, DE.
        PIN BASIC_SET_LEADING_BITS
        ld hl,BASIC_ACCUMULATOR+2
        set 7,(hl)
        set 7,c
        ret

; Negates the 32-bit integer C:D:E:B.
        PIN BASIC_NEGATE_MANTISSA
        ld h,c
        ld l,d
        ld d,e
        ld e,b
        call negate_mantissa
        ld b,e
        ld e,d
        ld d,l
        ld c,h
        ret

; HL = the accumulator as text, with a space or a minus sign in front and a 00 behind.
        PIN BASIC_FORMAT_NUMBER
        call keep_extra_registers
        call load_accumulator
        jp format_number

        PIN BASIC_HALF
        DB 00h,00h,00h,80h

        PIN BASIC_HALF_PI
        DB 0DBh,0Fh,49h,81h

        ANYWHERE
ln_2:
        DB 18h,72h,31h,80h
