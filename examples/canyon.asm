; The machine code of canyon.bas: what BASIC is too slow for.

        INCLUDE "library.inc"

top_row     EQU SCREEN_START+SCREEN_COLUMNS     ; the score has the row above it
ship_row    EQU SCREEN_START+26*SCREEN_COLUMNS

rock        EQU 0B1h
gem         EQU 0A3h
ship        EQU FIRST_USER_GRAPHIC
wreck       EQU ship+1

        ORG 1C00h                               ; BASIC keeps to the RAM below

; Moves the canyon down a row, draws a new top row, and reads the keys.
advance:
        ld bc,1<<8|0
        ld de,(SCREEN_ROWS-1)<<8|SCREEN_COLUMNS
        call scroll_down
        ld d,1
        ld a,rock
        call fill_box
        ld hl,(gap_left)                        ; and gap_width
        ld c,l
        ld e,h
        ld a,' '
        call fill_box

        ld hl,keys
        call read_keys
        ld hl,steering
        ld (hl),1
        rra
        jr nc,.not_left
        dec (hl)
.not_left:
        rra
        ret nc
        inc (hl)
        ret

keys:       DB KEY_Z,KEY_X,0
gap_left:   DB 0
gap_width:  DB 0
steering:   DB 1                                ; 0 left, 1 straight on, 2 right

        ORG USER_GLYPHS
        DB 18h,18h,3Ch,3Ch,7Eh,0FFh,0DBh,81h    ; the ship
        DB 91h,52h,24h,0C3h,24h,4Ah,89h,10h     ; its wreck

        END advance
