; Spends about this many T-states. Games time themselves by how long statements take, so whatever is
; much quicker here than in Exidy BASIC waits out the difference. Changes AF.
PAUSE   MACRO t_states
        ld a,t_states/PAUSE_T_STATES
        call dawdle
        ENDM

; Pushes the accumulator so that it lies on the stack as it does in memory. Changes HL.
PUSH_ACCUMULATOR MACRO
        ld hl,(BASIC_ACCUMULATOR+2)
        push hl
        ld hl,(BASIC_ACCUMULATOR)
        push hl
        ENDM

; Saves X on the stack, in six bytes.
PUSH_X  MACRO
        push bc
        push hl
        push de
        ENDM

POP_X   MACRO
        pop de
        pop hl
        pop bc
        ENDM

; Y = X, and X = the number that PUSH_X saved.
POP_BESIDE MACRO
        exx
        POP_X
        ENDM

; A constant with a 32-bit mantissa, whose top bit is the sign: a stored number with one more byte
; in front.
WIDE    MACRO exponent,mantissa_high,mantissa_low
        DW mantissa_low,mantissa_high
        DB exponent
        ENDM
