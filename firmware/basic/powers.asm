; LOG, EXP, SQR and ^, all by way of base 2.

; LOG(X)
        ANYWHERE
log_function:
        call log2
        jp multiply_by_constant

; X = the logarithm of X to base 2. With X as m times a power of two, and m within a factor of
; root 2 from 1, the logarithm of m is an odd function of (m-1)/(m+1).
        ANYWHERE
log2:
        call sign_of
        dec a
        jp nz,fc_error
        ld a,h
        cp 0B5h                         ; 1/root 2
        ld a,b
        ld b,EXPONENT_BIAS
        jr nc,.split
        inc b
        dec a
.split:
        sub EXPONENT_BIAS
        push af
        ld a,-1
        call add_byte
        PUSH_X
        ld a,2
        call add_byte
        POP_BESIDE
        exx
        call divide
        ld ix,log_constants
        ld a,4
        call odd_polynomial
        pop af
        jp add_byte

        ANYWHERE
log_constants:
        WIDE 07Fh,02E75h,0CBF8h         ; 0.3407424679
        WIDE 07Fh,052C6h,0B2D0h         ; 0.4116721991
        WIDE 080h,013BBh,0C00Dh         ; 0.5770835907
        WIDE 080h,07638h,04E89h         ; 0.9617966733
        WIDE 082h,038AAh,03B29h         ; 2.885390082
        WIDE 080h,03172h,017F8h         ; the natural logarithm of 2, for LOG

; EXP(X)
        ANYWHERE
exp_function:
        ld ix,log2_of_e
        call limit_power
        call multiply_by_constant

; X = 2 to the power X: a polynomial for the fraction, and the whole part added to the exponent.
exp2:
        ld a,b
        cp EXPONENT_BIAS+8
        jr c,.in_range
        bit 7,c
        jp nz,zero
        jp ov_error
.in_range:
        PAUSE 16000
        PUSH_X
        call to_integer
        ld a,e
        POP_X
        push af
        exx
        call from_signed_byte
        call subtract_wide
        ld ix,exp_constants
        ld a,7
        call polynomial
        pop af
        or a
        jp m,.scale
        add a,b
        jp c,ov_error
        ld b,a
        ret
.scale:
        add a,b
        ld b,a
        ret

        ANYWHERE
log2_of_e:
        WIDE 081h,038AAh,03B29h
exp_constants:
        WIDE 071h,02DE9h,0571Bh         ; 2.073186462e-05
        WIDE 074h,01931h,06EC8h         ; 0.0001460963217
        WIDE 077h,02F7Eh,034CCh         ; 0.001338905282
        WIDE 07Ah,01D8Dh,0190Dh         ; 0.00961615988
        WIDE 07Ch,06358h,09F83h         ; 0.05550443945
        WIDE 07Eh,075FDh,0EE98h         ; 0.2402264862
        WIDE 080h,03172h,017F9h         ; 0.6931471808
        WIDE 081h,00000h,00000h         ; 1

; Caps a huge power, which could overflow on the way to a result of 0.
        ANYWHERE
limit_power:
        ld a,EXPONENT_BIAS+40
        cp b
        ret nc
        ld b,a
        ret

; SQR(X)
        ANYWHERE
sqr_function:
        exx
        call load_half

; X = Y to the power X. A negative Y needs a whole X.
power:
        call sign_of
        jp z,load_one
        exx
        inc b
        dec b
        jr nz,.base
        rla
        ret nc
        jp dz_error
.base:
        xor a
        bit 7,c
        res 7,c
        exx
        jr z,.magnitude
        PUSH_X
        call to_whole
        jp nz,fc_error
        ld a,e
        POP_X
.magnitude:
        push ix
        push af                         ; bit 0 of A: the result is negative
        PAUSE 8000
        call limit_power
        PUSH_X
        exx
        call log2
        POP_BESIDE
        call multiply
        call exp2
        pop af
        pop ix
        rra
        ret nc
        jp negate
