; The machine code of multiply.bas: it leaves the arithmetic to the BASIC ROM.

        INCLUDE "sorcerer.inc"

        ORG 0                           ; BASIC never uses the first 256 bytes

; USR(X) multiplies the running product by X, and returns it. X comes in the accumulator, and
; whatever is left there is the result.
multiply:
        ld hl,product
        call BASIC_FETCH_BCDE
        call BASIC_MULTIPLY             ; accumulator = BCDE * accumulator
        ld hl,product
        jp BASIC_STORE_NUMBER

; USR(X) makes X the running product.
restart:
        ld hl,product
        jp BASIC_STORE_NUMBER

product:
        DS 4
