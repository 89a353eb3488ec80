; The machine code for PROJECT.bas. BASIC never uses 0000-00FF, so it lives there.

        INCLUDE "library.inc"

        ORG 0

; Fills the screen's last row with the filler.
fill_row:
        ld a,(filler)
        ld bc,(SCREEN_ROWS-1)<<8|0      ; the row and the column
        ld de,1<<8|SCREEN_COLUMNS       ; the height and the width
        jp fill_box

filler: DB '*'
