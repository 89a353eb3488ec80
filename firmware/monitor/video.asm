; The screen. The cursor is a character in screen RAM, and the work area keeps the one it covers.
;
; The driver works out the cursor's address once. A character goes straight over the cursor, and a
; control code goes through a table to its move. A move along the row carries that address with it.

SCREEN_END      EQU SCREEN_START+SCREEN_SIZE
LAST_ROW        EQU SCREEN_SIZE-SCREEN_COLUMNS
PACE_ALONG_A_ROW    EQU 6               ; counts for wait_e
PACE_OF_A_CHARACTER EQU 8

; Loads the standard graphics, clears the screen and puts the cursor at the top left. Needs IY.
; Out: as show_cursor. Changes BC.
        PIN MON_RESET_SCREEN
reset_screen:
        call load_graphics
        ld hl,SCREEN_START
        call blank_to_screen_end
        call set_top_left
        jr show_cursor

; Sets the cursor's row and column to 0. Needs IY. Changes DE.
set_top_left:
        ld de,0
        ld (iy+MWA_CURSOR_ROW),e
        ld (iy+MWA_CURSOR_ROW+1),d
        jp set_column

; Draws the cursor, keeping the character there. Needs IY.
; Out: A = that character; the rest as cursor_address.
        PIN MON_SHOW_CURSOR
show_cursor:
        call cursor_address
        jp cover_cell

; Needs IY.
; Out: HL = the cursor's address, DE = its column. Changes F.
        PIN MON_CURSOR_ADDRESS
cursor_address:
        ld l,(iy+MWA_CURSOR_ROW)
        ld h,(iy+MWA_CURSOR_ROW+1)
        ld de,SCREEN_START
        add hl,de
        ld e,(iy+MWA_CURSOR_COLUMN)
        ld d,(iy+MWA_CURSOR_COLUMN+1)
        add hl,de
        ret

; Puts back the character under the cursor. Needs IY.
; Out: A = that character; the rest as cursor_address.
        PIN MON_HIDE_CURSOR
hide_cursor:
        call cursor_address
        jr uncover_cell

; Shows the character in A, or obeys the control code. Changes nothing.
; Programs that print take their pace from this driver, so it waits as long as they expect.
        PIN MON_VIDEO_BODY
video:
        push iy
        call find_work_area
        push af
        push de
        push hl
        call cursor_address
        cp ' '
        jr c,obey_control_code
        ld (hl),a
        push de
        ld e,PACE_OF_A_CHARACTER
        call wait_e
        pop de

; This and the other moves start with the cursor off the screen, and end by leaving the driver.
; In: HL = the cursor's address, DE = its column.
cursor_right:
        ld a,e
        inc a
        and SCREEN_COLUMNS-1
        jr z,leave_in_column            ; the last column does not wrap
        inc hl
        inc de
leave_in_column:
        call set_column
        call cover_cell
leave_after_wait:
        ld e,PACE_ALONG_A_ROW
        call wait_e
leave_video:
        pop hl
        pop de
        pop af
        pop iy
        ret

; Pushes the move for the code in A, so that uncover_cell returns to it.
obey_control_code:
        push hl
        ld hl,control_moves
        add a,l
        ld l,a
        ld l,(hl)
        ex (sp),hl

; Puts back the character that the cursor at HL covers. Needs IY.
; Out: A = that character.
uncover_cell:
        ld a,(iy+MWA_UNDER_CURSOR)
        ld (hl),a
        ret

; For each control code, the low byte of its move's address. The moves lie in this table's page.
MOVE    MACRO code,routine
        ASSERT (HIGH routine) == (HIGH control_moves)
        DS control_moves+code-$,LOW leave_in_column
        DB LOW routine
        ENDM

control_moves:
        MOVE CHAR_LEFT,cursor_left
        MOVE CHAR_BACKSPACE,erase_left
        MOVE CHAR_LF,cursor_down
        MOVE CHAR_CLEAR,clear_screen
        MOVE CHAR_CR,cursor_return
        MOVE CHAR_HOME,cursor_home
        MOVE CHAR_RIGHT,cursor_right
        MOVE CHAR_UP,cursor_up
        MOVE CHAR_DOWN,cursor_down
        MOVE ' '-1,leave_in_column

erase_left:
        ld a,d
        or e
        jr z,.erase
        dec hl
        dec de
.erase: ld (hl),' '
        jr leave_in_column

; Left in the first column and up in the first row leave the cursor hidden, which games rely on.
cursor_left:
        ld a,d
        or e
        jr z,leave_after_wait
        dec hl
        dec de
        jr leave_in_column

cursor_return:
        or a
        sbc hl,de
        ld de,0
        jr leave_in_column

clear_screen:
        ld hl,SCREEN_START
        call blank_to_screen_end

cursor_home:
        call set_top_left
        jr leave_in_new_row

cursor_up:
        ld de,-SCREEN_COLUMNS
        call row_plus_de
        jr nc,leave_after_wait
        jr set_row

cursor_down:
        ld de,-LAST_ROW
        call row_plus_de
        jr nc,.room
        call scroll
        jr leave_in_new_row
.room:  ld de,SCREEN_SIZE
        add hl,de

; In: HL = the row times SCREEN_COLUMNS.
set_row:
        ld (iy+MWA_CURSOR_ROW),l
        ld (iy+MWA_CURSOR_ROW+1),h
leave_in_new_row:
        call show_cursor
        jp leave_video

; Draws the cursor at HL, and keeps the character that it covers. Needs IY.
; Out: A = that character.
cover_cell:
        ld a,(hl)
        ld (iy+MWA_UNDER_CURSOR),a
        ld (hl),CHAR_CURSOR
        ret

; In: DE = the column. Needs IY.
set_column:
        ld (iy+MWA_CURSOR_COLUMN),e
        ld (iy+MWA_CURSOR_COLUMN+1),d
        ret

; Waits E times 16 T-states. Changes F, E.
wait_e: dec e
        jr nz,wait_e
        ret

; Moves the screen up a row. Changes AF, DE, HL.
scroll: push bc
        ld hl,SCREEN_START+SCREEN_COLUMNS
        ld de,SCREEN_START
        ld bc,LAST_ROW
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
        ld l,(iy+MWA_CURSOR_ROW)
        ld h,(iy+MWA_CURSOR_ROW+1)
        add hl,de
        ret
