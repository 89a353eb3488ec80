; SGN, INT and ABS.

sgn_function:
        call sign_of
        jp from_signed_byte

int_function:
        call to_whole
        jp normalize

abs_function:
        ld c,0
        ret
