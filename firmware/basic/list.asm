; Turning program text back into what was typed.

; LIST [line]
        ANYWHERE
list_statement:
        call parse_line_number
        ret nz
        pop af                          ; LIST ends a run, so it does not return
        call find_line
.line:
        call next_line
        jp z,ready
        call MON_BREAK_CHECK
        call nz,hold_for_key
        jp nz,break_statement
        push de
        call newline
        inc hl
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        push hl
        ex de,hl
        call print_decimal
        pop hl
        call list_text
        pop hl
        jr .line

; Prints a space and the line's text that follows HL, with tokens spelled out except in quotes.
        ANYWHERE
list_text:
        ld a,' '
        ld c,0                          ; bit 0 of C counts the quotes
.plain:
        call print_char
.next:
        inc hl
        ld a,(hl)
        or a
        ret z
        cp CHAR_QUOTE
        jr nz,.not_quote
        inc c
.not_quote:
        bit 0,c
        jr nz,.plain
        cp END_OF_TOKENS
        jr nc,.plain
        cp FIRST_TOKEN
        jr c,.plain
        call print_keyword
        jr .next

; Prints the keyword whose token is A. Keeps C, HL.
        ANYWHERE
print_keyword:
        ld de,keywords
        sub FIRST_TOKEN
        ld b,a
        jr z,.letter
.pass:
        call pass_keyword
        djnz .pass
.letter:
        ld a,(de)
        and 7Fh
        call print_char
        inc de
        ld a,(de)
        rla
        jr nc,.letter
        ret
