; A bird crosses the screen a dot at a time. ESC stops it.
;
;     sorc run examples/animation.asm
;
; The screen holds only character codes, but the shapes of codes C0-FF lie in RAM. The bird is
; three such characters side by side. Redrawing their shapes shifts it by up to seven dots, and
; moving the codes along the row does the rest.

        INCLUDE "sorcerer.inc"

BIRD_CELLS      EQU 3
FLIGHT_PATH     EQU SCREEN_START+12*SCREEN_COLUMNS
GROUND          EQU SCREEN_START+20*SCREEN_COLUMNS
LAST_DOT        EQU (SCREEN_COLUMNS-BIRD_CELLS+1)*8-1
GRASS           EQU FIRST_USER_GRAPHIC+BIRD_CELLS
WING_BEAT       EQU 8                   ; dots flown in each pose
PAUSE_COUNT     EQU FRAME_T_STATES/26   ; a frame, at 26 T-states a turn

        ORG 100h
start:  call draw_scenery
        ld de,0                         ; the bird's left edge, in dots
.fly:   push de
        call shape_bird
        pop de
        call place_bird
        call pause
        call MON_BREAK_CHECK
        ret nz
        ld hl,LAST_DOT
        sbc hl,de                       ; the break check left no carry
        inc de
        jr nz,.fly
        ld hl,landed
        jp MON_SEND_TEXT

draw_scenery:
        ld hl,title
        call MON_SEND_TEXT
        ld hl,grass
        ld de,GLYPHS_START+GRASS*GLYPH_ROWS
        ld bc,GLYPH_ROWS
        ldir
        ld hl,GROUND
        ld b,SCREEN_COLUMNS
.tuft:  ld (hl),GRASS
        inc hl
        djnz .tuft
        ret

; Draws the pose for dot DE into the bird's three characters, shifted by DE mod 8.
shape_bird:
        ld ix,wings_up
        ld a,e
        and WING_BEAT
        jr z,.posed
        ld ix,wings_down
.posed: ld iy,USER_GLYPHS
        ld d,GLYPH_ROWS
.row:   ld h,(ix+0)                     ; H, L and C are one row of 24 dots
        ld l,(ix+GLYPH_ROWS)
        ld c,0
        ld a,e
        and 7
        jr z,.store
        ld b,a
.shift: srl h
        rr l
        rr c
        djnz .shift
.store: ld (iy+0),h
        ld (iy+GLYPH_ROWS),l
        ld (iy+2*GLYPH_ROWS),c
        inc ix
        inc iy
        dec d
        jr nz,.row
        ret

; Puts the bird's codes at column DE / 8, and rubs out the cell behind it.
place_bird:
        ld h,d
        ld l,e
        ld b,3
.halve: srl h
        rr l
        djnz .halve
        ld bc,FLIGHT_PATH-1
        add hl,bc
        ld (hl),' '
        ld a,FIRST_USER_GRAPHIC
        ld b,BIRD_CELLS
.cell:  inc hl
        ld (hl),a
        inc a
        djnz .cell
        ret

pause:  ld hl,PAUSE_COUNT
.turn:  dec hl
        ld a,h
        or l
        jr nz,.turn
        ret

title:  DB CHAR_CLEAR,"Programmable characters, moving a dot at a time",CHAR_CR,0
landed: DB "It has crossed the screen.",CHAR_CR,0

; Each pose is a left half and a right half.
wings_up:
        GLYPH ".###...."
        GLYPH "..####.."
        GLYPH "...####."
        GLYPH "##..####"
        GLYPH ".#######"
        GLYPH "...#####"
        GLYPH "........"
        GLYPH "........"

        GLYPH "........"
        GLYPH "........"
        GLYPH "..###..."
        GLYPH "####.###"
        GLYPH "#####..."
        GLYPH "##......"
        GLYPH "........"
        GLYPH "........"

wings_down:
        GLYPH "........"
        GLYPH "........"
        GLYPH "........"
        GLYPH "##...###"
        GLYPH ".#######"
        GLYPH "....####"
        GLYPH "...####."
        GLYPH "..###..."

        GLYPH "........"
        GLYPH "........"
        GLYPH "..###..."
        GLYPH "####.###"
        GLYPH "#####..."
        GLYPH "##......"
        GLYPH "........"
        GLYPH "........"

grass:  GLYPH "........"
        GLYPH "..#....."
        GLYPH "..#...#."
        GLYPH "#.#.#.#."
        GLYPH "########"
        GLYPH "........"
        GLYPH ".#...#.."
        GLYPH "........"

        END start
