; ---- Sprites that move by dots ----
; A dot sprite is its width and height in cells, and then its columns from the left, each as bytes
; from the top. It is shifted into programmable characters, which cover one more row and column.
; Their codes run down each column in turn, so a column's glyphs are one strip of bytes.

lib_drop                EQU lib_scratch                 ; dots from the top of its first row
lib_strip               EQU lib_scratch+1               ; bytes in a column of the sprite
lib_strip_end           EQU lib_scratch+2               ; the low byte of where its copy ends
lib_columns             EQU lib_scratch+3               ; that are still to make
lib_edge_masks          EQU lib_scratch+4               ; word: 00 for a column that is not there

        IFUSED draw_dot_sprite
; Draws the dot sprite at HL with its top left at dot DE across and BC down, each from -1024 to 1023.
; It redefines (width+1) * (height+1) characters, from code A up.
draw_dot_sprite:
        push hl
        push de
        push bc
        push af
        push ix
        push iy
        call lib_open_dot_sprite
        ld iy,.shifts
        ld c,a
        ld a,b
        inc a
        ld (lib_columns),a
        ld b,0
        add iy,bc
        ld b,h
        ld c,l
        push bc
        pop ix
        ld hl,00FFh
.column:                                ; BC reads a column of the sprite, and IX the one before it
        ld (lib_edge_masks),hl
        push bc
        call lib_blank_above
        ld a,(lib_strip)
        add a,e
        ld (lib_strip_end),a
.byte:  ld hl,(lib_edge_masks)
        ld a,(ix+0)
        and h
        ld h,a
        ld a,(bc)
        and l
        ld l,a
        jp (iy)
.shifts:
        REPT 8
        add hl,hl
        ENDM
        ld a,h
        ld (de),a
        inc de
        inc bc
        inc ix
        ld a,(lib_strip_end)
        cp e
        jp nz,.byte
        call lib_blank_below
        pop ix
        ld hl,lib_columns
        dec (hl)
        jr z,.place
        ld a,(hl)
        dec a
        ld hl,0FFFFh
        jr nz,.column
        inc l                           ; the last takes only what is shifted out of the one before
        push ix
        pop bc
        jr .column
.place: pop iy
        pop ix
        pop af
        pop bc
        pop de
        pop hl
        push hl
        push de
        push bc
        call lib_box_of_dot_sprite
        inc e
        jp lib_place_cells
        ENDIF

        IFUSED draw_shifted_sprite
; Like draw_dot_sprite, but quicker, as HL points to eight copies that are shifted already. Their
; width counts the extra column.
draw_shifted_sprite:
        push hl
        push de
        push bc
        push af
        call lib_open_dot_sprite
        push de
        push af
        push hl
        ld h,b
        ld e,c
        call multiply_bytes
        ex de,hl
        pop hl
        pop af
        call lib_add_product            ; HL = the copy for this shift
        pop de
.column:
        push bc
        call lib_blank_above
        ld b,0
        ldir
        call lib_blank_below
        pop bc
        djnz .column
        pop af
        pop bc
        pop de
        pop hl
        push hl
        push de
        push bc
        call lib_box_of_dot_sprite
        jp lib_place_cells
        ENDIF

        IFUSED erase_dot_sprite
; Puts spaces in the cells that draw_dot_sprite would fill.
erase_dot_sprite:
        push de
        push bc
        call lib_box_of_dot_sprite
        inc e
        ld a,' '
        call fill_box
        pop bc
        pop de
        ret
        ENDIF

        IFUSED erase_shifted_sprite
; Puts spaces in the cells that draw_shifted_sprite would fill.
erase_shifted_sprite:
        push de
        push bc
        call lib_box_of_dot_sprite
        ld a,' '
        call fill_box
        pop bc
        pop de
        ret
        ENDIF

        IFUSED lib_open_dot_sprite
; From what draw_dot_sprite takes: HL = the first column, DE = the first glyph, B = the width, C = the
; bytes in a column, and A = the dots to shift right.
lib_open_dot_sprite:
        push de
        call lib_glyph_address
        ld a,c
        and 7
        ld (lib_drop),a
        ld b,(hl)
        inc hl
        ld a,(hl)
        inc hl
        add a,a
        add a,a
        add a,a
        ld c,a
        ld (lib_strip),a
        ex (sp),hl
        ld a,l
        and 7
        pop hl
        ret
        ENDIF

        IFUSED lib_blank_above
; These two write the dark rows above and below a column, at DE, which moves past them.
lib_blank_above:
        ld a,(lib_drop)
        or a
        ret z
        jr lib_blank_below.blank
lib_blank_below:
        ld a,(lib_drop)
        cpl
        add a,GLYPH_ROWS+1
.blank: ex de,hl
.row:   ld (hl),0
        inc hl
        dec a
        jr nz,.row
        ex de,hl
        ret
        ENDIF

        IFUSED lib_box_of_dot_sprite
; For the sprite at HL, at dot DE across and BC down: B and C = its first row and column, D = its
; height and one more, and E = its width. Keeps A.
lib_box_of_dot_sprite:
        push af
        ld a,c
        REPT 3
        rr b
        rra
        ENDM
        ld b,a
        ld a,e
        REPT 3
        rr d
        rra
        ENDM
        ld c,a
        ld e,(hl)
        inc hl
        ld d,(hl)
        dec hl
        inc d
        pop af
        ret
        ENDIF

        IFUSED lib_place_cells
; Fills the box with codes from A up, a column at a time. It is jumped to, with the caller's HL, DE
; and BC pushed.
lib_place_cells:
        bit 7,b
        jr z,.left
        sub b
.left:  bit 7,c
        jr z,.clip
        ld l,c
.skip:  add a,d
        inc l
        jr nz,.skip
.clip:  ld h,a
        ld l,d
        push hl
        call lib_clip_box
        pop bc                          ; the first code, and the step from column to column
        jr c,.done
.row:   push bc
        push hl
        ld a,b
        ld b,e
.cell:  ld (hl),a
        add a,c
        inc l
        djnz .cell
        pop hl
        pop bc
        call lib_row_below
        inc b
        dec d
        jr nz,.row
.done:  pop bc
        pop de
        pop hl
        ret
        ENDIF
