; PRINT and NULL, and where lines end.

; NULL count
        ANYWHERE
null_statement:
        call byte_argument
        inc a
        jr z,.too_many
        ld hl,BASIC_WIDTH
        cp (hl)
.too_many:
        jp nc,fc_error
        ld (BASIC_NULLS),a
        ret

; Starts a new line unless this one is empty. Keeps BC, DE, HL.
        PIN BASIC_FRESH_LINE
fresh_line:
        ld a,(BASIC_COLUMN)
        or a
        ret z
        jr newline

; Starts a new line. Keeps BC, DE, HL.
        PIN BASIC_NEWLINE
newline:
        ld a,CHAR_CR
        call print_char
        ld a,CHAR_LF
        call print_char

; After a CR: gives a slow printer its nulls, and counts from column 0. Keeps BC, DE, HL.
carriage_returned:
        push bc
        ld a,(BASIC_NULLS)
        ld b,a
        xor a
        ld (BASIC_COLUMN),a
        jr .count
.null:
        call print_char
.count:
        djnz .null
        pop bc
        ret

; PRINT items
        ANYWHERE
print_statement:
        jp z,newline
.item:
        cp ';'
        jr z,.separator
        cp ','
        jr z,.comma
        cp TOKEN_TAB
        jr z,.move
        cp TOKEN_SPC
        jr z,.move
        call expression
        call print_value
        call peek
        jr print_statement
.move:
        call print_move
        jr .after
.comma:
        call next_zone
.separator:
        inc ix
.after:
        call peek
        jr nz,.item
        ret

; Prints the accumulator. A number is followed by a space, and is not split between lines.
        ANYWHERE
print_value:
        call is_string
        jp nz,print_string
        call load_accumulator
        call format_number
        ld a,(BASIC_COLUMN)
        add a,b
        ld b,a
        ld a,(BASIC_WIDTH)
        scf
        sbc a,b
        call c,newline
        call print_text
        ld a,' '
        jp print_char

; Moves to the next comma zone, or from the last one to a new line.
        ANYWHERE
next_zone:
        ld a,(BASIC_COLUMN)
        ld hl,BASIC_LAST_ZONE
        cp (hl)
        jp nc,newline
.zone:
        sub ZONE_WIDTH
        jr nc,.zone
        neg
        jr print_spaces

; Does the TAB(n) or SPC(n) at IX, whose token is A.
print_move:
        push af
        inc ix
        call byte_argument
        call expect_close
        pop af
        cp TOKEN_SPC
        ld a,e
        jr z,print_spaces
        ld hl,BASIC_COLUMN
        sub (hl)
        ret c

; Prints A spaces.
print_spaces:
        or a
        ret z
        ld b,a
        ld a,' '
.space:
        call print_char
        djnz .space
        ret
