; PROJECT: steer a ship along a row. A goes left, D goes right, and Q quits.

        INCLUDE "library.inc"

SHIP    EQU FIRST_USER_GRAPHIC          ; the code that we give a shape to
ROW     EQU 15

        ORG 100h
start:  ld hl,ship_shape
        call load_glyphs
        ld hl,title
        call MON_SEND_TEXT
        ld bc,ROW<<8|SCREEN_COLUMNS/2   ; the ship's row and column

play:   ld a,SHIP
        call put_char
        call wait_key
        cp 'Q'
        ret z                           ; to the Monitor
        push af
        ld a,' '
        call put_char
        pop af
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
        DB SHIP,1                       ; the first code, and how many
        GLYPH "...##..."
        GLYPH "...##..."
        GLYPH "..####.."
        GLYPH "..#..#.."
        GLYPH "#.####.#"
        GLYPH "########"
        GLYPH "##.##.##"
        GLYPH "#......#"

        END start
