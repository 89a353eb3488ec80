; Numbers in registers, and moving them to and from memory and integers.
;
; "X" is the number in the main registers and "Y" the one in the alternate set, so EXX swaps them.
;   HL:DE   mantissa, with bit 7 of H set. A stored number has only H, L and D.
;   B       exponent, as stored. If it is 0 the number is zero, whatever the rest holds.
;   C       bit 7 is the sign
; The extra byte lets a function work to 32 bits and round only once. All that is here keeps Y.

EXPONENT_BIAS           EQU 80h         ; the exponent of numbers from 0.5 up to 1
WHOLE_EXPONENT          EQU EXPONENT_BIAS+32 ; with this, HL:DE is the number itself

; accumulator = the signed 24-bit integer A:D:E, times 2 to the power B-98h.
        PIN BASIC_RETURN_INTEGER
return_scaled:
        call from_scaled
        jp store_result

; accumulator = X, rounded.
        ANYWHERE
store_result:
        call round
        xor a
        ld (BASIC_IS_STRING),a
        call pack
        ld (BASIC_ACCUMULATOR),de
        ld (BASIC_ACCUMULATOR+2),hl
        ret

; E, D, L, H = the four bytes that store X, which has been rounded.
        ANYWHERE
pack:
        ld a,b
        or a
        jp z,zero
        ld e,d
        ld d,l
        rl h
        rl c
        rr h
        ld l,h
        ld h,b
        ret

; X = 0, with every register clear.
        ANYWHERE
zero:
        ld hl,0
        ld d,h
        ld e,h
        ld b,h
        ld c,h
        ret

; Stores Y, which has been rounded, at HL. Changes X.
        ANYWHERE
store_y:
        exx
        PUSH_X
        call pack
        push hl
        push de
        exx
        pop de
        ld (hl),e
        inc hl
        ld (hl),d
        inc hl
        pop de
        ld (hl),e
        inc hl
        ld (hl),d
        exx
        POP_X
        exx
        ret

; Rounds X to 24 bits, halves away from zero.
        ANYWHERE
round:
        rl e
        ld e,0
        ret nc
        inc b
        dec b
        ret z
        inc d
        ret nz
        inc l
        ret nz
        inc h
        ret nz
        ld h,80h

; Doubles X, which is not zero.
double:
        inc b
        ret nz
        jp ov_error

; X = the accumulator.
        ANYWHERE
load_accumulator:
        ld hl,BASIC_ACCUMULATOR

; X = the number stored at HL.
load_number:
        ld e,0
load_upper_bytes:
        ld d,(hl)
        inc hl
        ld a,(hl)
        inc hl
        ld c,(hl)
        inc hl
        ld b,(hl)
        ld l,a
        ld h,c
        set 7,h
        ret

; A = 1, 0 or -1 as X is positive, zero or negative, with the Z and S flags to match. Keeps X.
        ANYWHERE
sign_of:
        ld a,b
        or a
        ret z
        ld a,c

; A = -1 if bit 7 of A is set, and otherwise 1. Keeps X.
sign_from_bit:
        rla
        sbc a,a
        or 1
        ret

; X = A, from 0 to 255.
        ANYWHERE
from_byte:
        ld c,0
        jr from_magnitude

; X = A, from -128 to 127.
from_signed_byte:
        ld c,a
        or a
        jp p,from_magnitude
        neg
from_magnitude:
        ld h,a
        ld l,0
        ld d,l
        ld e,l
        ld b,EXPONENT_BIAS+8
        jr normalize

; X = DE, signed.
from_integer:
        ld a,d
        rla
        sbc a,a
        ld b,EXPONENT_BIAS+24

; X = A:D:E, signed, as a mantissa whose exponent is B.
from_scaled:
        ld h,a
        ld l,d
        ld d,e
        ld e,0
        ld c,e
        or a
        call m,negate_mantissa

; Shifts the mantissa up until its top bit is set. A number too small to hold becomes zero.
normalize:
        ld a,h
        or a
        jr nz,.bits
        or l
        or d
        or e
        jp z,zero
        ld h,l
        ld l,d
        ld d,e
        ld e,0
        ld a,b
        sub 8
        ld b,a
        jr nc,normalize
        jp zero
.bits:
        ret m
        inc b
        djnz .bit
        ret
.bit:
        sla e
        rl d
        adc hl,hl
        dec b
        ret z
        bit 7,h
        jr z,.bit
        ret

; Negates the mantissa as a 32-bit integer and flips the sign, which leaves the value the same.
        ANYWHERE
negate_mantissa:
        xor a
        sub e
        ld e,a
        ld a,0
        sbc a,d
        ld d,a
        ld a,0
        sbc a,l
        ld l,a
        sbc a,a
        sub h
        ld h,a

; X = -X
negate:
        ld a,c
        xor 80h
        ld c,a
        ret

; Shifts the mantissa down B places. Returns B = 0, and A not 0 if a set bit was lost.
        ANYWHERE
shift_down:
        xor a
.bytes:
        push af
        ld a,b
        sub 8
        jr c,.bits
        ld b,a
        pop af
        or e
        ld e,d
        ld d,l
        ld l,h
        ld h,0
        jr .bytes
.bits:
        pop af
        inc b
        jr .count
.bit:
        srl h
        rr l
        rr d
        rr e
        jr nc,.count
        or 1
.count:
        djnz .bit
        ret

; Rounds X down to a whole number, left unnormalized: below 2 to the 32nd, HL:DE is its magnitude.
; Returns NZ if there was a fraction.
        ANYWHERE
to_whole:
        ld a,b
        or a
        jp z,zero
        ld a,WHOLE_EXPONENT
        sub b
        jr nc,.shift
        xor a
        ret
.shift:
        ld b,a
        call shift_down
        ld b,WHOLE_EXPONENT
        or a
        ret z
        bit 7,c
        jr z,.inexact
        inc e
        jr nz,.inexact
        inc d
        jr nz,.inexact
        inc hl
.inexact:
        or a
        ret

; DE = X rounded down, which must be from -32768 to 32767.
        ANYWHERE
to_integer:
        call to_whole
        ld a,h
        or l
        jr nz,.out_of_range
        bit 7,c
        call nz,negate_mantissa
        ld a,d
        rla
        sbc a,a
        xor h
        ret z
.out_of_range:
        jp fc_error
