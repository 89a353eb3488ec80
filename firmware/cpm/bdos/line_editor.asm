; Function 10: reading a line. Throughout, DE is the caller's buffer (its room, its count, and then
; the text) and B is the count so far.

CTRL_E          EQU 'E'-40h             ; go on, on a new row
CTRL_P          EQU 'P'-40h             ; copy the console to the printer, or stop
CTRL_R          EQU 'R'-40h             ; type the line again
CTRL_U          EQU 'U'-40h             ; start over
CTRL_X          EQU 'X'-40h             ; likewise

; The line ends with RETURN, LINE FEED or a full buffer. CTRL-C at its start ends the program.
edit_line:
        ld a,(column)
        ld (line_column),a
        ld b,0
.next:  ld a,(de)
        cp b
        jr z,.finish
        call read_key
        cp CHAR_CR
        jr z,.finish
        cp CHAR_LF
        jr z,.finish
        call take_key
        jr .next
.finish:
        inc de
        ld a,b
        ld (de),a
        ld c,CHAR_CR
        jp print_character

; Obeys or stores the key in A. Changes AF, C, HL.
take_key:
        cp CHAR_RUB
        jr z,erase_character
        cp CHAR_BACKSPACE
        jr z,erase_character
        cp CTRL_U
        jr z,erase_line
        cp CTRL_X
        jr z,erase_line
        cp CTRL_R
        jr z,retype_line
        IF HAS_DISKS
        cp CTRL_E
        jr z,start_row
        cp CTRL_P
        jp z,switch_printer
        ENDIF
        inc b
        ld l,b
        ld h,0
        add hl,de
        inc hl
        ld (hl),a
        cp CHAR_CTRL_C
        jr nz,echo_key
        call echo_key
        ld a,b
        dec a
        ret nz
        jp interrupt_program

; Shows the key in A; a control code other than tab as ^ and a letter. Changes AF, C.
echo_key:
        cp CHAR_TAB
        jr z,.show
        cp ' '
        jr nc,.show
        push af
        ld c,'^'
        call print_character
        pop af
        add a,40h
.show:  ld c,a
        jp print_character

erase_line:
        ld b,1

; A character may be several columns wide, so this finds where the rest of the line ends.
erase_character:
        ld a,b
        or a
        ret z
        push bc
        ld a,(line_column)
        ld c,a
        ld h,d
        ld l,e
        inc hl
        jr .measured
.measure:
        inc hl
        ld a,(hl)
        cp ' '
        jr nc,.last_column
        cp CHAR_TAB
        ld a,c
        jr z,.tab
        inc c                           ; for the ^
        jr .last_column
.tab:   or TAB_STOPS-1
        ld c,a
.last_column:
        inc c
.measured:
        djnz .measure
        ld l,c
        pop bc
        dec b
        ld c,CHAR_BACKSPACE
.back:  ld a,(column)
        cp l
        ret z
        ret c                           ; the character is on an earlier row
        call print_plainly
        or a
        jr nz,.back
        ret

; Changes AF, C.
start_row:
        ld c,CHAR_CR
        call print_character
        ld (line_column),a
        ld c,CHAR_LF
        jp print_character

; Shows the line again, on a new row.
retype_line:
        call start_row
        push bc
        ld h,d
        ld l,e
        inc hl
        inc b
        jr .shown
.show:  inc hl
        ld a,(hl)
        call echo_key
.shown: djnz .show
        pop bc
        ret

line_column:    DB 0                    ; where the line being edited began
