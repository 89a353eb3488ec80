; PROJECT: steer a ship along a row. A goes left, D goes right, and Q quits.

        INCLUDE "sorcerer.inc"

SHIP    EQU FIRST_USER_GRAPHIC          ; the code that we give a shape to
ROW     EQU SCREEN_START+15*SCREEN_COLUMNS

        ORG 100h
start:  ld hl,ship_shape
        ld de,USER_GLYPHS
        ld bc,GLYPH_ROWS
        ldir
        ld hl,title
        call MON_SEND_TEXT
        ld c,SCREEN_COLUMNS/2           ; the ship's column

play:   ld b,0
        ld hl,ROW
        add hl,bc
        ld (hl),SHIP
.wait:  call MON_KEYBOARD
        jr z,.wait
        call MON_UPPER_CASE
        cp 'Q'
        ret z                           ; to the Monitor
        ld (hl),' '
        call steer
        jr play

; Moves column C as key A says, but not off the screen.
steer:  cp 'A'
        jr z,.left
        cp 'D'
        ret nz
        ld a,c
        cp SCREEN_COLUMNS-1
        ret z
        inc c
        ret
.left:  ld a,c
        or a
        ret z
        dec c
        ret

title:  DB CHAR_CLEAR,"PROJECT: A left, D right, Q quits",CHAR_CR,0

ship_shape:
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "..####.."
        GLYPH "..#..#.."
        GLYPH "#.####.#"
        GLYPH "########"
        GLYPH "##.##.##"
        GLYPH "#......#"

        END start
