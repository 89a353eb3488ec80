; The machine code of canyon.bas: what BASIC is too slow for.

        INCLUDE "sorcerer.inc"

top_row     EQU SCREEN_START+SCREEN_COLUMNS     ; the score has the row above it
ship_row    EQU SCREEN_START+26*SCREEN_COLUMNS
last_cell   EQU SCREEN_START+SCREEN_SIZE-1

rock        EQU 0B1h
gem         EQU 0A3h
ship        EQU FIRST_USER_GRAPHIC
wreck       EQU ship+1

ZX_ROW      EQU 2                               ; of the keyboard
X_BIT       EQU 0
Z_BIT       EQU 1

        ORG 0                                   ; BASIC never uses the first 256 bytes

; Moves the canyon down a row, draws a new top row, and reads the keys.
advance:
        ld hl,last_cell-SCREEN_COLUMNS
        ld de,last_cell
        ld bc,SCREEN_SIZE-2*SCREEN_COLUMNS
        lddr

        ld hl,top_row
        ld b,SCREEN_COLUMNS
        ld a,rock
        call fill
        ld hl,top_row
        ld a,(gap_left)
        add a,l
        ld l,a
        ld a,(gap_width)
        ld b,a
        ld a,' '
        call fill

        ld a,CONTROL_1200_BAUD+ZX_ROW
        out (PORT_CONTROL),a
        in a,(PORT_STATUS)                      ; a key that is down reads as 0
        ld hl,steering
        ld (hl),1
        bit Z_BIT,a
        jr nz,not_left
        dec (hl)
not_left:
        bit X_BIT,a
        ret nz
        inc (hl)
        ret

; Writes A to B cells from HL.
fill:   ld (hl),a
        inc hl
        djnz fill
        ret

gap_left:   DB 0
gap_width:  DB 0
steering:   DB 1                                ; 0 left, 1 straight on, 2 right

        ORG USER_GLYPHS
        DB 18h,18h,3Ch,3Ch,7Eh,0FFh,0DBh,81h    ; the ship
        DB 91h,52h,24h,0C3h,24h,4Ah,89h,10h     ; its wreck

        END advance
