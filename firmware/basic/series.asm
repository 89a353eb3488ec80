; Polynomials, for the functions that have no exact method.
;
; A function lists its WIDE constants in the order that it needs them, and reads along the list
; with IX. Each polynomial interpolates its function at the Chebyshev nodes of its range.

WIDE_SIZE               EQU 5

; Y = X, and X = the next constant.
        ANYWHERE
next_constant:
        exx
        push ix
        pop hl
        ld de,WIDE_SIZE
        add ix,de
        ld e,(hl)
        inc hl
        jp load_upper_bytes

; X = X times the next constant.
        ANYWHERE
multiply_by_constant:
        call next_constant
        jp multiply

; X = 0.5
        ANYWHERE
load_half:
        ld bc,EXPONENT_BIAS*100h
        ld h,b
        ld l,c
        ld d,c
        ld e,c
        ret

; X = 1
        ANYWHERE
load_one:
        call load_half
        inc b
        ret

; X = P(X), where P has degree A and the next constants are its coefficients, highest first.
        ANYWHERE
polynomial:
        PUSH_X
        push af
        call next_constant
        pop af
.term:
        POP_BESIDE
        PUSH_X
        push af
        inc b
        dec b
        jr nz,.multiply
        PAUSE 2400                      ; multiplying by zero takes no time
.multiply:
        call multiply
        call next_constant
        call add_wide
        pop af
        dec a
        jr nz,.term
        pop af
        pop af
        pop af
        ret

; X = X*P(X*X), with P as for `polynomial`.
        ANYWHERE
odd_polynomial:
        PUSH_X
        push af
        PUSH_X
        POP_BESIDE
        call multiply
        pop af
        call polynomial
        POP_BESIDE
        jp multiply
