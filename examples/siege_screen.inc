; The drawing routines of siege.asm. They may change any register but IY.

; Turns each sheet's rows of four bytes into four glyphs.
load_sheets:
        ld de,sheets
.sheet: ld a,(de)
        inc de
        or a
        ret z
        call glyph_of
        ld c,GLYPH_ROWS
.row:   push hl
        ld b,4
.glyph: ld a,(de)
        inc de
        ld (hl),a
        push de
        ld de,GLYPH_ROWS
        add hl,de
        pop de
        djnz .glyph
        pop hl
        inc hl
        dec c
        jr nz,.row
        jr .sheet

; In: A = a code. Out: HL = its glyph. Keeps BC, DE.
glyph_of:
        ld l,a
        ld h,HIGH (GLYPHS_START/GLYPH_ROWS)
        add hl,hl
        add hl,hl
        add hl,hl
        ret

draw_scenery:
        ld hl,scenery
        ld de,field
        ld bc,SCREEN_ROWS<<8|SCREEN_COLUMNS

; In: HL = a picture of B rows and C columns, DE = its place in the field.
draw_picture:
        push bc
        push de
.cell:  ld a,(hl)
        cp ' '
        jr z,.store
        add a,TILE
.store: ld (de),a
        inc hl
        inc de
        dec c
        jr nz,.cell
        ex (sp),hl
        ld c,SCREEN_COLUMNS
        ld b,0
        add hl,bc
        ex de,hl
        pop hl
        pop bc
        djnz draw_picture
        ret

; Shows the whole field, without the ball or any text.
show_field:
        xor a
        ld (ball_is_shown),a
        ld hl,field+SCREEN_COLUMNS
        ld bc,SCREEN_SIZE-SCREEN_COLUMNS
        call show_cells
        ld hl,status_text
        call show_text

show_status:
        ld bc,0<<8|8
        ld hl,(score)
        call show_score
        ld c,57
        ld hl,(best_score)
        call show_score
        ld c,26
        ld a,(wall_number)
        call print_hex
        ld hl,SCREEN_START+36
        ld a,(lives)
        ld b,MOST_LIVES
.life:  ld (hl),' '
        dec a
        jp m,.next
        ld (hl),LIFE
.next:  inc hl
        inc hl
        djnz .life
        ret

; Shows HL's four decimal digits at row B and column C.
show_score:
        ld a,h
        call print_hex
        ld a,l
        jp print_hex

; Copies BC cells from the field at HL to the screen.
show_cells:
        ld a,h
        add a,TO_SCREEN
        ld d,a
        ld e,l
        ldir
        ret

; Shows the lines at HL, up to an FF. They are not stored in the field.
show_text:
        ld b,(hl)
        bit 7,b
        ret nz
        inc hl
        ld c,(hl)
        inc hl
        call print_at
        jr show_text

; A line for show_text, in the middle of its row.
CENTRED MACRO row,words
        LOCAL first,last
        DB row,(SCREEN_COLUMNS-(last-first))/2
first:  DB words
last:   DB 0
        ENDM

status_text:
        CENTRED 0,"  SCORE 00000        WALL 00                        BEST 00000  "
        DB 0FFh
title_text:
        CENTRED 12," Bring down the castle, brick by brick "
        CENTRED 15," Arrows, or Z and X: move "
        CENTRED 16," D: watch    ESC: leave "
        CENTRED MESSAGE_ROW," PRESS SPACE TO PLAY "
        DB 0FFh
serve_text:
        CENTRED MESSAGE_ROW," SPACE SERVES "
        DB 0FFh
cleared_text:
        CENTRED MESSAGE_ROW," THE WALL IS DOWN! "
        DB 0FFh
game_over_text:
        CENTRED MESSAGE_ROW," GAME OVER "
        DB 0FFh

; Draws the ball on copies of the cells beneath it, then swaps those in, so nothing flickers.
draw_ball:
        ld hl,(ball_x)
        ld de,-BALL_HALF_WIDTH
        add hl,de
        push hl
        ld c,h
        ld a,(ball_y+1)
        sub HIGH BALL_HALF_DEPTH
        ld b,a
        call cell_at
        ld (next_ball_cell),hl
        ld a,(ball_codes)
        xor 4
        ld (ball_codes),a
        call glyph_of
        push hl
        push bc
        ex de,hl
        ld ix,(next_ball_cell)
        IRP offset,0,SCREEN_COLUMNS,1,SCREEN_COLUMNS+1
        ld a,(ix+offset)
        call copy_glyph
        ENDM
        pop af                          ; the ball's top line
        and GLYPH_ROWS-1
        pop hl
        add a,l
        ld l,a
        ex (sp),hl
        add hl,hl                       ; H = its left edge, in dots
        pop ix
        ld a,h
        and 7
        call stamp_ball

        call hide_ball
        ld hl,(next_ball_cell)
        ld (ball_cell),hl
        ld de,TO_SCREEN<<8
        add hl,de
        push hl
        pop ix
        ld a,(ball_codes)
        IRP offset,0,SCREEN_COLUMNS,1,SCREEN_COLUMNS+1
        ld (ix+offset),a
        inc a
        ENDM
        ld (ball_is_shown),a
        ret

; Copies the glyph of code A to DE, and moves DE on.
copy_glyph:
        call glyph_of
        REPT GLYPH_ROWS
        ldi
        ENDM
        ret

; In: IX = the ball's top row in its left glyphs, A = how many dots it lies to the right.
stamp_ball:
        ld c,a
        ld de,ball_shape
        ld b,BALL_LINES
.row:   ld a,(de)
        ld l,a
        ld h,0
        ld a,8
        sub c
.shift: add hl,hl
        dec a
        jr nz,.shift
        ld a,(ix+0)
        or h
        ld (ix+0),a
        ld a,(ix+2*GLYPH_ROWS)
        or l
        ld (ix+2*GLYPH_ROWS),a
        inc ix
        inc de
        djnz .row
        ret

hide_ball:
        ld hl,ball_is_shown
        ld a,(hl)
        or a
        ret z
        ld (hl),0
        ld hl,(ball_cell)
        ld bc,2
        call show_cells
        ld c,SCREEN_COLUMNS-2
        add hl,bc
        ld c,2
        jp show_cells

; Changing a glyph changes every cell that holds it, so the whole moat flows for a few bytes' work.
animate:
        ld hl,rubble_frames
        ld a,(hl)
        cp 2
        jr c,.settled
        dec (hl)
        jr .twinkle
.settled:
        call clear_rubble
.twinkle:
        ld hl,frames
        inc (hl)
        ld a,(hl)
        and 31
        jr nz,.flow
        ld hl,GLYPHS_START+TWINKLING_STAR*GLYPH_ROWS+3
        ld a,(hl)
        xor 01000100b
        ld (hl),a
.flow:  ld a,(frames)
        and GLYPH_ROWS-1
        ld e,a
        ld d,0
        ld ix,GLYPHS_START+MOAT*GLYPH_ROWS
        add ix,de
        ld a,(ix+0)
        rla
        IRP cell,3,2,1,0
        rl (ix+cell*GLYPH_ROWS)
        ENDM
        ret

ball_codes:     DB BALL_CODES
ball_is_shown:  DB 0
ball_cell:      DW 0                    ; the top left of its four, in the field
next_ball_cell: DW 0
frames:         DB 0
