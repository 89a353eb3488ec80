; Reading program text at IX. Spaces count for nothing. All of these keep BC, DE and HL.

; Takes one character, then does `peek`.
        ANYWHERE
advance:
        inc ix

; A = the next character, not yet taken, with Z if the statement ends there.
peek:
        ld a,(ix+0)
        cp ' '
        jr z,advance
        or a
        ret z
        cp ':'
        ret

; C and A = its value if the next character is a digit.
        ANYWHERE
peek_digit:
        call peek
        sub '0'
        cp 10
        ret

; C if the next character, in A, is a letter.
        ANYWHERE
peek_letter:
        call peek
        cp 'A'
        ccf
        ret nc
        cp 'Z'+1
        ret

; Does `accept` for a comma.
        ANYWHERE
accept_comma:
        ld a,','

; Takes the next character and returns Z if it is A.
accept:
        push af
        call peek
        pop af
        cp (ix+0)
        ret nz
        inc ix
        ret

; These do `expect` for the commonest characters.
        ANYWHERE
expect_open:
        ld a,'('
        jr expect
expect_close:
        ld a,')'
        jr expect
expect_equal:
        ld a,TOKEN_EQUAL
        jr expect
expect_comma:
        ld a,','

; Takes the next character, which must be A.
expect:
        call accept
        ret z
        jp sn_error
