; ---- Pictures, and sprites that move by cells ----
; A block is its width and height in cells, and then its codes, row by row. It is drawn with its top
; left at row B and column C, which are signed. What would lie off the screen is left out.

        IFUSED show_picture
; HL points to glyphs and then a block. Loads those, and draws that at row B and column C.
show_picture:
        push hl
        call load_glyphs
        call draw_block
        pop hl
        ret
        ENDIF

        IFUSED load_glyphs
; HL points to a first code (80h up), a count, and eight bytes for each glyph. HL moves past them.
load_glyphs:
        push de
        push bc
        ld a,(hl)
        inc hl
        call lib_glyph_address
        ld a,(hl)
        inc hl
        or a
        jr z,.done
.glyph: ld bc,GLYPH_ROWS
        ldir
        dec a
        jr nz,.glyph
.done:  pop bc
        pop de
        ret
        ENDIF

        IFUSED lib_glyph_address
; DE = the address of the glyph of code A.
lib_glyph_address:
        rlca
        rlca
        rlca
        ld d,a
        and 0F8h
        ld e,a
        ld a,d
        or HIGH GLYPHS_START
        ld d,a
        ret
        ENDIF

        IFUSED draw_block
; Draws the block at HL with its top left at row B and column C.
draw_block:
        push hl
        push de
        push bc
        call lib_clip_block
        jr c,.done
.row:   push bc
        push de
        push hl
        ld b,0
        ldir
        pop hl
        pop de
        call lib_next_block_row
        pop bc
        djnz .row
.done:  pop bc
        pop de
        pop hl
        ret
        ENDIF

        IFUSED draw_sprite
; Like draw_block, but the screen shows through wherever the code is 0.
draw_sprite:
        push hl
        push de
        push bc
        call lib_clip_block
        jr c,.done
.row:   push bc
        push de
        push hl
        push af
        ld b,c
.cell:  ld a,(hl)
        or a
        jr z,.next
        ld (de),a
.next:  inc hl
        inc e
        djnz .cell
        pop af
        pop hl
        pop de
        call lib_next_block_row
        pop bc
        djnz .row
.done:  pop bc
        pop de
        pop hl
        ret
        ENDIF

        IFUSED erase_sprite
; Puts spaces wherever draw_sprite would draw.
erase_sprite:
        push hl
        push de
        push bc
        call lib_clip_block
        jr c,.done
.row:   push bc
        push de
        push hl
        push af
        ld b,c
.cell:  ld a,(hl)
        or a
        jr z,.next
        ld a,' '
        ld (de),a
.next:  inc hl
        inc e
        djnz .cell
        pop af
        pop hl
        pop de
        call lib_next_block_row
        pop bc
        djnz .row
.done:  pop bc
        pop de
        pop hl
        ret
        ENDIF

        IFUSED lib_next_block_row
; Moves HL on by A codes, and DE down a row. B must be 0. Keeps A, and changes C.
lib_next_block_row:
        ld c,a
        add hl,bc
        ex de,hl
        ld c,SCREEN_COLUMNS
        add hl,bc
        ex de,hl
        ret
        ENDIF

        IFUSED lib_clip_block
; For the block at HL, placed at row B and column C: HL = its first code that shows, DE = where, B and
; C = the rows and columns that show, and A = its whole width. Carry if none of it shows.
lib_clip_block:
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        push de
        ld d,0
        ld a,b
        or a
        jp p,.left
.above: add hl,de
        inc a
        jr nz,.above
.left:  bit 7,c
        jr z,.clip
        xor a
        sub c
        ld e,a
        add hl,de
.clip:  pop de
        push hl
        push de
        call lib_clip_box
        pop bc
        ld a,c
        ld b,d
        ld c,e
        ex de,hl
        pop hl
        ret
        ENDIF
