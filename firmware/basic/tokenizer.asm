; Turning a typed line into program text.

; Reasons to leave text as it was typed, as bits.
IN_QUOTES               EQU 0
IN_DATA                 EQU 1
IN_REMARK               EQU 2

; Tokenizes the text at IX to the start of the input line. Returns BC = its length, without the 00.
        ANYWHERE
tokenize:
        push ix
        pop hl

; The same for the text at HL.
tokenize_text:
        ld de,BASIC_INPUT_LINE
        ld c,0
.next:
        ld a,(hl)
        or a
        jr z,.end
        cp CHAR_QUOTE
        jr nz,.not_quote
        ld a,c
        xor 1 << IN_QUOTES
        ld c,a
.not_quote:
        ld a,(hl)
        cp ':'
        jr nz,.not_colon
        bit IN_QUOTES,c
        jr nz,.not_colon
        res IN_DATA,c
.not_colon:
        inc c
        dec c
        jr nz,.literal
        cp FIRST_TOKEN
        jr nc,.literal
        push bc
        push de
        call match_keyword
        pop de
        pop bc
        cp TOKEN_DATA
        jr nz,.not_data
        set IN_DATA,c
.not_data:
        cp TOKEN_REM
        jr z,.remark
        cp TOKEN_CLOAD
        jr z,.remark
        cp TOKEN_CSAVE
        jr nz,.literal
.remark:
        set IN_REMARK,c
.literal:
        ld (de),a
        inc de
        inc hl
        jr .next
.end:
        ld (de),a
        ld b,a
        ld a,e
        sub BASIC_INPUT_LINE & 0FFh
        ld c,a
        ret

; A = the token of the first keyword that matches at HL, and HL = its last character. With none,
; A = the character at HL as a capital.
        ANYWHERE
match_keyword:
        ld a,(hl)
        cp '?'
        ld a,TOKEN_PRINT
        ret z
        ld de,keywords
        ld b,FIRST_TOKEN
.keyword:
        push hl
.letter:
        ld a,(hl)
        call upper_case
        ld c,a
        ld a,(de)
        and 7Fh
        cp c
        jr nz,.pass
        inc de
        ld a,(de)
        rla
        jr c,.found
.gap:
        inc hl
        ld a,b
        cp TOKEN_GOTO
        jr nz,.letter
        ld a,(hl)
        cp ' '
        jr z,.gap
        jr .letter
.pass:
        call pass_keyword
        pop hl
        inc b
        ld a,(de)
        cp INITIAL
        jr nz,.keyword
        ld a,(hl)
        jp upper_case
.found:
        pop de
        ld a,b
        ret

; Moves DE past the end of the keyword that it is in. Keeps BC, HL.
        ANYWHERE
pass_keyword:
        inc de
        ld a,(de)
        rla
        jr nc,pass_keyword
        ret

; Folds A to a capital. Keeps BC, DE, HL.
        ANYWHERE
upper_case:
        cp 'a'
        ret c
        cp 'z'+1
        ret nc
        sub 'a'-'A'
        ret
