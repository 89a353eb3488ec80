; The machine code for PROJECT.bas. BASIC never uses 0000-00FF, so it lives there.

        INCLUDE "sorcerer.inc"

LAST_ROW EQU SCREEN_START+SCREEN_SIZE-SCREEN_COLUMNS

        ORG 0

; Fills the screen's last row with the filler.
fill_row:
        ld a,(filler)
        ld hl,LAST_ROW
        ld b,SCREEN_COLUMNS
.next:  ld (hl),a
        inc hl
        djnz .next
        ret

filler: DB '*'
