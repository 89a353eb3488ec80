; A bird crosses the screen a dot at a time. ESC stops it.
;
;     sorc run examples/animation.asm
;
; The screen holds only character codes, but the shapes of codes 80-FF lie in RAM. The library's
; draw_dot_sprite shifts the bird into a few such characters, and puts their codes on the screen.

        INCLUDE "library.inc"

BIRD            EQU FIRST_USER_GRAPHIC  ; the first of the six codes that it takes
GRASS           EQU BIRD+6
FLIGHT_ROW      EQU 12
GROUND_ROW      EQU 20
LAST_DOT        EQU (SCREEN_COLUMNS-2)*8-1
WING_BEAT       EQU 8                   ; dots flown in each pose
WORK_T_STATES   EQU 8400                ; about what a frame's drawing takes

        ORG 100h
start:  ld hl,title
        call MON_SEND_TEXT
        ld hl,grass
        call load_glyphs
        ld a,GRASS
        ld bc,GROUND_ROW<<8|0
        ld de,1<<8|SCREEN_COLUMNS
        call fill_box
        ld de,0                         ; the bird's left edge, in dots
.fly:   call draw_bird
        ld hl,WORK_T_STATES
        call end_frame
        call MON_BREAK_CHECK
        ret nz
        ld hl,LAST_DOT
        sbc hl,de                       ; the break check left no carry
        jr z,.landed
        ld a,e
        inc a
        and 7
        ld hl,wings_up
        call z,erase_dot_sprite         ; only as it leaves a cell, so that it does not flicker
        inc de
        jr .fly
.landed:
        ld hl,landed
        jp MON_SEND_TEXT

; Draws the pose for dot DE. Out: BC = the dot at its top.
draw_bird:
        ld hl,wings_up
        ld a,e
        and WING_BEAT
        jr z,.posed
        ld hl,wings_down
.posed: ld bc,FLIGHT_ROW*GLYPH_ROWS
        ld a,BIRD
        jp draw_dot_sprite

title:  DB CHAR_CLEAR,"Programmable characters, moving a dot at a time",CHAR_CR,0
landed: DB "It has crossed the screen.",CHAR_CR,0

; Each pose is two cells wide and one high: a left half and a right half.
wings_up:
        DB 2,1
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
        DB 2,1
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

grass:  DB GRASS,1
        GLYPH "........"
        GLYPH "..#....."
        GLYPH "..#...#."
        GLYPH "#.#.#.#."
        GLYPH "########"
        GLYPH "........"
        GLYPH ".#...#.."
        GLYPH "........"

        END start
