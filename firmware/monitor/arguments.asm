; Taking a command line apart. HL is the place in it.

FIRST_NON_DELIMITER EQU '.'
FIRST_IN_WORD   EQU '0'

; Moves HL past delimiters. A full stop ends the line as CR does, so a remark may follow it.
; Out: A = the character at HL; Z at the end of the line.
        PIN MON_SKIP_DELIMITERS
skip_delimiters:
        dec hl
        jr step_past_delimiters

; Moves HL to the word after the command's name. Needs IY.
; Out: as skip_delimiters.
        PIN MON_FIRST_ARGUMENT
first_argument:
        push iy
        pop hl

; Moves HL past a word and the delimiters after it.
; Out: as skip_delimiters.
        ASSERT $ == MON_NEXT_ARGUMENT
next_argument:
        ld a,(hl)
        inc hl
        cp FIRST_IN_WORD
        jr nc,next_argument
        dec hl
        jr skip_delimiters

; Reads the hex digits at HL, of which the last four count. Any other letter is an error.
; Out: DE = the number; HL at the character after it, and A = that character. Changes F, B.
        PIN MON_PARSE_HEX
parse_hex:
        ld de,0
.digit: ld a,(hl)
        cp FIRST_IN_WORD
        ret c
        sub '0'
        cp 10
        jr c,.append
        sub 'A'-'0'
        cp 6
        jr nc,invalid_parameter
        add a,10
.append:
        ex de,hl
        ld b,4
.shift: add hl,hl
        djnz .shift
        or l
        ld l,a
        ex de,hl
        inc hl
        jr .digit

; As parse_hex, but the number must be there.
take_digits:
        ld a,(hl)
        cp FIRST_IN_WORD
        jr nc,parse_hex

invalid_parameter:
        ld hl,invalid_parameter_text
        jp report_error

; Reads the number that must follow the command's name. Needs IY.
; Out: as take_number.
first_number:
        call first_argument

; Reads a number that must be at HL.
; Out: DE = the number; the rest as skip_delimiters. Changes B.
take_number:
        call take_digits
        dec hl

; Moves HL on by one, and then past delimiters.
; Out: as skip_delimiters.
step_past_delimiters:
        inc hl
        ld a,(hl)
        cp CHAR_CR
        ret z
        cp FIRST_NON_DELIMITER
        jr c,step_past_delimiters
        ret
