; The video driver writes all that is too long for a row into the last column. A system that was
; booted from a disk goes on in the next row instead.

cursor_column_address:  DW 0            ; in the Monitor's work area
row_is_full:            DB 0

; Sends C. A row that is just full is left for the program's own CR and LF to end. Changes AF.
wrap_and_send:
        ld a,c
        cp ' '
        ld a,0
        jr c,.send
        ld a,(row_is_full)
        or a
        call nz,MON_SEND_NEWLINE
        push hl
        ld hl,(cursor_column_address)
        ld a,(hl)
        pop hl
        inc a
        and SCREEN_COLUMNS
.send:  ld (row_is_full),a
        jp console_out
