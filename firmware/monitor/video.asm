; The screen. The cursor is a character in screen RAM, and the work area keeps the one it covers.

SCREEN_END      EQU SCREEN_START+SCREEN_SIZE
LAST_ROW        EQU SCREEN_SIZE-SCREEN_COLUMNS

; Loads the standard graphics, clears the screen and puts the cursor at the top left. Needs IY.
; Out: as show_cursor. Changes BC.
        PIN MON_RESET_SCREEN
reset_screen:
        call load_graphics
        ld hl,SCREEN_START
        call blank_to_screen_end
        call cursor_home
        jr show_cursor

; Draws the cursor, keeping the character there. Needs IY.
; Out: A = that character; the rest as cursor_address.
        PIN MON_SHOW_CURSOR
show_cursor:
        call cursor_address
        ld a,(hl)
        ld (hl),CHAR_CURSOR
        ld (iy+MWA_UNDER_CURSOR),a
        ret

; Needs IY.
; Out: HL = the cursor's address, DE = its column. Changes F.
        PIN MON_CURSOR_ADDRESS
cursor_address:
        ld hl,SCREEN_START
        ld d,(iy+MWA_CURSOR_ROW+1)
        ld e,(iy+MWA_CURSOR_ROW)
        add hl,de
        ld d,(iy+MWA_CURSOR_COLUMN+1)
        ld e,(iy+MWA_CURSOR_COLUMN)
        add hl,de
        ret

; Puts back the character under the cursor. Needs IY.
; Out: A = that character; the rest as cursor_address.
        PIN MON_HIDE_CURSOR
hide_cursor:
        ld a,(iy+MWA_UNDER_CURSOR)
        call cursor_address
        ld (hl),a
        ret

; Shows the character in A, or obeys the control code. Changes nothing.
        PIN 0E9F0h
video:
        push iy
        call find_work_area
        push hl
        push de
        push af
        call hide_cursor
        pop af
        push af
        call put_character
        call show_cursor
video_done:
        pop af
        pop de
        pop hl
        pop iy
        ret

; Left in the first column and up in the first row end here. Games use them to hide the cursor.
leave_cursor_hidden:
        pop hl                          ; the way back to show_cursor
        jr video_done

; This and the cursor moves below work with the cursor hidden, and need IY.
; In: A = the character, HL = the cursor's address, DE = its column. Changes AF, DE, HL.
put_character:
        cp ' '
        jr c,obey_control_code
        ld (hl),a
        ld a,8                          ; programs that print take their pace from this driver
.pace:  dec a
        jr nz,.pace

cursor_right:
        ld a,e
        inc a
        and SCREEN_COLUMNS-1
        ret z                           ; the last column does not wrap
        inc de

; In: DE = the column.
set_column:
        ld (iy+MWA_CURSOR_COLUMN+1),d
        ld (iy+MWA_CURSOR_COLUMN),e
        ret

obey_control_code:
        cp CHAR_CR
        jr z,cursor_return
        cp CHAR_LF
        jr z,cursor_down
        cp CHAR_LEFT
        jr z,cursor_left
        cp CHAR_RIGHT
        jr z,cursor_right
        cp CHAR_UP
        jr z,cursor_up
        cp CHAR_DOWN
        jr z,cursor_down
        cp CHAR_HOME
        jr z,cursor_home
        cp CHAR_CLEAR
        jr z,clear_screen
        cp CHAR_BACKSPACE
        ret nz

        ld a,d
        or e
        jr z,.erase
        dec hl
        dec de
.erase: ld (hl),' '
        jr set_column

cursor_left:
        ld a,d
        or e
        jr z,leave_cursor_hidden
        dec de
        jr set_column

clear_screen:
        ld hl,SCREEN_START
        call blank_to_screen_end

cursor_home:
        xor a
        ld (iy+MWA_CURSOR_ROW+1),a
        ld (iy+MWA_CURSOR_ROW),a

cursor_return:
        ld de,0
        jr set_column

cursor_up:
        ld de,-SCREEN_COLUMNS
        call row_plus_de
        jr nc,leave_cursor_hidden

; In: HL = the row times SCREEN_COLUMNS.
set_row:
        ld (iy+MWA_CURSOR_ROW+1),h
        ld (iy+MWA_CURSOR_ROW),l
        ret

cursor_down:
        ld de,-LAST_ROW
        call row_plus_de
        ld de,SCREEN_SIZE
        jr c,scroll
        add hl,de
        jr set_row

scroll: push bc
        ld bc,LAST_ROW
        ld hl,SCREEN_START+SCREEN_COLUMNS
        ld de,SCREEN_START
        ldir
        ex de,hl
        pop bc

; Writes spaces from HL on. Changes AF, HL.
blank_to_screen_end:
        ASSERT (LOW SCREEN_END) == 0
        ld a,HIGH SCREEN_END
.next:  ld (hl),' '
        inc hl
        cp h
        jr nz,.next
        ret

; Out: HL = the cursor's row times SCREEN_COLUMNS, plus DE; C if that sum carries.
row_plus_de:
        ld h,(iy+MWA_CURSOR_ROW+1)
        ld l,(iy+MWA_CURSOR_ROW)
        add hl,de
        ret
