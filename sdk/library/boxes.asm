; ---- Filling and scrolling ----
; A box has its top left at row B and column C, which are signed. It is D rows by E columns, less
; whatever lies off the screen.

        IFUSED fill_box
; Fills the box at row B and column C, D high and E wide, with code A.
fill_box:
        push hl
        push de
        push bc
        push af
        call lib_clip_box
        pop bc
        jr c,.done
        ld c,b
.row:   ld a,l
        ld b,e
.cell:  ld (hl),c
        inc l
        djnz .cell
        ld l,a
        call lib_row_below
        dec d
        jr nz,.row
.done:  pop bc
        pop de
        pop hl
        ret
        ENDIF

        IFUSED scroll_up
; Moves what is in the box at row B and column C, D high and E wide, up a row. Spaces come in.
scroll_up:
        push hl
        push de
        push bc
        call lib_clip_box
        ld bc,SCREEN_COLUMNS
        call nc,lib_move_rows
        pop bc
        pop de
        pop hl
        ret
        ENDIF

        IFUSED scroll_down
; Like scroll_up, but down.
scroll_down:
        push hl
        push de
        push bc
        call lib_clip_box
        jr c,.done
        ld a,b
        add a,d
        dec a
        ld b,a
        call screen_address
        ld bc,-SCREEN_COLUMNS
        call lib_move_rows
.done:  pop bc
        pop de
        pop hl
        ret
        ENDIF

        IFUSED lib_move_rows
; Each of D rows of E cells, from HL on, takes the cells that lie BC further. The last is blanked.
lib_move_rows:
        dec d
        jr z,.last
        ld a,e
        push de
        push bc
        ld d,h
        ld e,l
        add hl,bc
        push hl
        ld b,0
        ld c,a
        ldir
        pop hl
        pop bc
        pop de
        jr lib_move_rows
.last:  ld b,e
.blank: ld (hl),' '
        inc l
        djnz .blank
        ret
        ENDIF

        IFUSED scroll_left
; Like scroll_up, but a column to the left.
scroll_left:
        push hl
        push de
        push bc
        call lib_clip_box
        jr c,.done
        ld b,0
.row:   push de
        push hl
        ld c,e
        ld d,h
        ld e,l
        inc l
        dec c
        jr z,.blank
        ldir
.blank: ld a,' '
        ld (de),a
        pop hl
        pop de
        call lib_row_below
        dec d
        jr nz,.row
.done:  pop bc
        pop de
        pop hl
        ret
        ENDIF

        IFUSED scroll_right
; Like scroll_up, but a column to the right.
scroll_right:
        push hl
        push de
        push bc
        call lib_clip_box
        jr c,.done
        ld b,0
        ld c,e
        dec c
        add hl,bc
.row:   push de
        push hl
        ld c,e
        ld d,h
        ld e,l
        dec l
        dec c
        jr z,.blank
        lddr
.blank: ld a,' '
        ld (de),a
        pop hl
        pop de
        call lib_row_below
        dec d
        jr nz,.row
.done:  pop bc
        pop de
        pop hl
        ret
        ENDIF

        IFUSED lib_row_below
; HL = the address of the cell below.
lib_row_below:
        ld a,l
        add a,SCREEN_COLUMNS
        ld l,a
        ret nc
        inc h
        ret
        ENDIF

        IFUSED lib_clip_box
; Cuts the box in B, C, D and E to the screen. HL = its top left cell. Carry if nothing is left.
lib_clip_box:
        ld a,b
        or a
        jp p,.left
        add a,d
        ccf
        ret c
        ld d,a
        ld b,0
.left:  ld a,c
        or a
        jp p,.bottom
        add a,e
        ccf
        ret c
        ld e,a
        ld c,0
.bottom:
        call screen_address
        ret c
        ld a,SCREEN_ROWS
        sub b
        cp d
        jr nc,.right
        ld d,a
.right: ld a,SCREEN_COLUMNS
        sub c
        cp e
        jr nc,.sizes
        ld e,a
.sizes: ld a,d
        cp 1
        ret c
        ld a,e
        cp 1
        ret
        ENDIF
