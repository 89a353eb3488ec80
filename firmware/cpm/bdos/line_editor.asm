; Function 10: reading a line. Throughout, DE is the caller's buffer (its room, its count, and then
; the text) and B is the count so far.

CTRL_E          EQU 'E'-40h             ; go on, on a new row
CTRL_P          EQU 'P'-40h             ; copy the console to the printer, or stop
CTRL_R          EQU 'R'-40h             ; type the line again
CTRL_U          EQU 'U'-40h             ; start over
CTRL_X          EQU 'X'-40h             ; likewise

; The line ends with RETURN, LINE FEED or a full buffer. CTRL-C at its start ends the program.
edit_line:
        ld b,0
        call note_row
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
        jp z,retype_line
        IF HAS_DISKS
        cp CTRL_E
        jp z,start_row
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
        dec b
        push bc
        ld hl,row_start
        ld a,b
        sub (hl)
        jr nc,.in_row
        ld (hl),b                       ; the character is on an earlier row, and stays in view
        xor a
.in_row:
        ld b,a
        inc b
        ld l,(hl)
        ld h,0
        add hl,de
        inc hl
        ld a,(row_column)
        ld c,a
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
        ld c,CHAR_BACKSPACE
.back:  ld a,(column)
        cp l
        ret z
        call print_plainly
        or a
        jr nz,.back
        ret

; Goes on at the start of the next row. Changes AF, C.
start_row:
        ld c,CHAR_CR
        call print_character
        ld c,CHAR_LF
        call print_character

; Notes that the cursor's row shows the line from here on. Changes A.
note_row:
        ld a,(column)
        ld (row_column),a
        ld a,b
        ld (row_start),a
        ret

; Shows the line again, on a new row.
retype_line:
        push bc
        ld b,0
        call start_row
        pop bc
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

row_start:      DB 0                    ; how many of the line's characters are on earlier rows
row_column:     DB 0                    ; where the next of them is shown
