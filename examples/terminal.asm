; A serial terminal: 1200 baud, 8 data bits, no parity. RUN/STOP leaves.
;
;     sorc run examples/terminal.asm --serial pty
;
; The UART holds one byte, and the next comes 9 ms later. The Monitor's keyboard scan waits for a
; key's release and its scroll takes two bytes' time, so this does both by itself, and looks at the
; UART as it goes. What arrives waits in a ring until it can be shown.

        INCLUDE "sorcerer.inc"

LINE_SETTINGS   EQU CONTROL_RS232|CONTROL_1200_BAUD
LAST_ROW        EQU SCREEN_SIZE-SCREEN_COLUMNS
RUN_STOP_BIT    EQU 0                   ; of row 0
CTRL_BIT        EQU 2
SHIFT_LOCK_BIT  EQU 3
SHIFT_BIT       EQU 4

; The Monitor's tables of each key's code.
CONTROL_CODES   EQU 0ECBEh
SHIFTED_CODES   EQU 0ED0Eh
LOCKED_CODES    EQU 0ED5Eh
PLAIN_CODES     EQU 0EDAEh

        ORG 100h
start:  ld hl,title
        call MON_SEND_TEXT
        ld a,UART_NO_PARITY|(8-5)
        out (PORT_UART_FORMAT),a
.turn:  call listen
        call show_next
        xor a
        call read_row
        bit RUN_STOP_BIT,a
        jr nz,.leave
        call scan_keys
        jr .turn
.leave: xor a
        call read_row
        bit RUN_STOP_BIT,a
        jr nz,.leave
        ld a,UART_8N2
        out (PORT_UART_FORMAT),a
        ret

; Moves a byte that has arrived into the ring. Changes AF.
listen: in a,(PORT_UART_STATUS)
        and UART_RECEIVED
        ret z
        push hl
        ld hl,(ring_in)
        in a,(PORT_UART_DATA)
        ld (hl),a
        inc l
        ld (ring_in),hl
        pop hl
        ret

; Shows the oldest byte in the ring, if there is one.
show_next:
        ld hl,(ring_out)
        ld a,(ring_in)
        cp l
        ret z
        ld a,(hl)
        inc l
        ld (ring_out),hl
        and 7Fh
        cp CHAR_LF
        jr z,feed_line
        cp ' '
        jp c,MON_VIDEO
        ld c,(iy+MWA_CURSOR_COLUMN)
        inc c
        call MON_VIDEO
        bit 6,c                         ; the video driver does not wrap by itself
        ret z
        call listen
        ld a,CHAR_CR
        call MON_VIDEO

feed_line:
        ld l,(iy+MWA_CURSOR_ROW)
        ld h,(iy+MWA_CURSOR_ROW+1)
        ld de,-LAST_ROW
        add hl,de
        call c,scroll
        ld a,CHAR_LF
        jp MON_VIDEO

; Moves the screen and the cursor up a row.
scroll: call MON_HIDE_CURSOR
        ld hl,SCREEN_START+SCREEN_COLUMNS
        ld de,SCREEN_START
.row:   ld bc,SCREEN_COLUMNS
        ldir
        call listen
        ld a,h
        cp HIGH (SCREEN_START+SCREEN_SIZE)
        jr nz,.row
        ex de,hl
        ld b,SCREEN_COLUMNS
.blank: ld (hl),' '
        inc hl
        djnz .blank
        call MON_SHOW_CURSOR
        ld a,CHAR_UP
        jp MON_VIDEO

; In: A = a row. Out: A = a bit for each of its keys that is down; Z if none is.
read_row:
        or LINE_SETTINGS
        out (PORT_CONTROL),a
        in a,(PORT_STATUS)
        cpl
        and STATUS_KEYS
        ret

; Sends a key that has gone down since the last scan.
scan_keys:
        in a,(PORT_UART_STATUS)
        and UART_CAN_SEND
        ret z
        ld hl,were_down
        ld b,KEYBOARD_ROWS-1
.row:   ld a,b
        call read_row
        ld c,(hl)
        ld (hl),a
        xor c
        and (hl)
        jr nz,send_key
        inc hl
        djnz .row
        ret

; In: B = the key's row, A = its bit.
send_key:
        ld c,a
        ld a,b
        add a,a
        add a,a
        add a,b
        ld e,a                          ; five keys to a row
        ld d,0
        dec e
.column:
        inc e
        srl c
        jr nc,.column
        xor a
        call read_row
        ld hl,CONTROL_CODES
        bit CTRL_BIT,a
        jr nz,.look_up
        ld hl,SHIFTED_CODES
        bit SHIFT_BIT,a
        jr nz,.look_up
        ld hl,LOCKED_CODES
        bit SHIFT_LOCK_BIT,a
        jr nz,.look_up
        ld hl,PLAIN_CODES
.look_up:
        add hl,de
        ld a,(hl)
        or a
        ret z
        out (PORT_UART_DATA),a
        ret

title:  DB "Terminal: 1200 baud, 8N1. RUN/STOP leaves.",CHAR_CR,0

were_down:
        DS KEYBOARD_ROWS-1,0
ring_in:
        DW ring
ring_out:
        DW ring
        ALIGN 256
ring:   DS 256

        END start
