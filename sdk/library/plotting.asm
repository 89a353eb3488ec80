; ---- Plotting ----
; A cell holds two points across and three down, which makes them nearly square. Codes C0-FF are the
; 64 patterns: bits 0-2 are the left points from the top, and bits 3-5 the right ones. Any other code
; counts as dark. A point is C across and B down, and one off the screen is left out.

lib_longer_side         EQU lib_scratch                 ; of a line, in steps

        IFUSED start_plotting
; Defines codes C0-FF for the plotting routines.
start_plotting:
        push hl
        push de
        push bc
        ld hl,USER_GLYPHS
        ld c,0
.glyph: ld e,c
        ld b,3
        call .third
        ld b,2
        call .third
        ld b,3
        call .third
        inc c
        bit 6,c
        jr z,.glyph
        pop bc
        pop de
        pop hl
        ret
.third: srl e
        sbc a,a
        and 0F0h
        bit 2,e
        jr z,.row
        or 0Fh
.row:   ld (hl),a
        inc hl
        djnz .row
        ret
        ENDIF

        IFUSED draw_line
; Lights the points from C across and B down to E across and D down, both ends included.
draw_line:
        push hl
        push de
        push bc
        push ix
        push iy
        call lib_open_line
        jr c,.cut
.point: ld a,(hl)
        cp FIRST_USER_GRAPHIC
        jr nc,.light
        ld a,FIRST_USER_GRAPHIC
.light: or c
        ld (hl),a
        call lib_step_along
        djnz .point
        jr lib_close_line
.cut:   push bc
        ld b,h
        ld c,l
        call plot
        pop bc
        call lib_step_along
        djnz .cut
        jr lib_close_line
        ENDIF

        IFUSED erase_line
; Darkens the points that draw_line would light.
erase_line:
        push hl
        push de
        push bc
        push ix
        push iy
        call lib_open_line
        jr c,.cut
.point: ld a,(hl)
        cp FIRST_USER_GRAPHIC
        jr c,.next
        or c
        xor c
        ld (hl),a
.next:  call lib_step_along
        djnz .point
        jr lib_close_line
.cut:   push bc
        ld b,h
        ld c,l
        call unplot
        pop bc
        call lib_step_along
        djnz .cut
        jr lib_close_line
        ENDIF

        IFUSED lib_close_line
; It is jumped to, with the caller's registers pushed.
lib_close_line:
        pop iy
        pop ix
        pop bc
        pop de
        pop hl
        ret
        ENDIF

        IFUSED lib_open_line
; From what draw_line takes: B = its points, and the rest is ready for lib_step_along. HL is the first
; cell and C the bit in it, so that no point need be looked up. If an end is off the screen it gives
; carry, and HL is the point itself.
lib_open_line:
        ld a,c
        or e
        add a,a
        jr c,.judged
        ld a,PLOT_HEIGHT-1
        cp b
        jr c,.judged
        cp d
.judged:
        push af
        ld ix,lib_step_along.right
        ld a,e
        sub c
        jr nc,.across
        neg
        ld ix,lib_step_along.left
.across:
        ld e,a
        ld iy,lib_step_along.down
        ld a,d
        sub b
        jr nc,.down
        neg
        ld iy,lib_step_along.up
.down:  cp e
        jr c,.shallow
        push ix
        ex (sp),iy
        pop ix
        jr .sorted
.shallow:
        ld d,e
        ld e,a
        ld a,d
.sorted:
        ld (lib_longer_side),a
        ld d,a
        ld h,b
        ld l,c
        pop af
        jr c,.count
        push de
        call lib_find_point
        ld c,e
        ld de,2                         ; to the steps that move by cells and bits
        add ix,de
        add iy,de
        pop de
.count: ld b,d
        inc b
        push af
        srl d
        pop af
        ret
        ENDIF

        IFUSED lib_step_along
; Moves to a line's next point. IX steps along its longer side and IY along its shorter, which is E
; long. D is what is left before the next slanting step.
lib_step_along:
        ld a,d
        sub e
        ld d,a
        jr c,.slant
        jp (ix)
.slant: ld a,(lib_longer_side)
        add a,d
        ld d,a
        push ix                         ; the one step returns into the other
        jp (iy)
; The first two bytes of each move a point in HL. The rest moves a cell in HL and its bit in C.
.right: inc l
        ret
        ld a,c
        and 38h
        jr z,.to_right_half
        inc l
.to_left_half:
        rrca
        rrca
        rrca
        ld c,a
        ret
.left:  dec l
        ret
        ld a,c
        and 38h
        jr nz,.to_left_half
        dec l
.to_right_half:
        ld a,c
        rlca
        rlca
        rlca
        ld c,a
        ret
.down:  inc h
        ret
        ld a,c
        sla c
        and 24h
        ret z
        rrca
        rrca
        ld c,a
        ld a,l
        add a,SCREEN_COLUMNS
        ld l,a
        ret nc
        inc h
        ret
.up:    dec h
        ret
        ld a,c
        srl c
        and 09h
        ret z
        rlca
        rlca
        ld c,a
        ld a,l
        sub SCREEN_COLUMNS
        ld l,a
        ret nc
        dec h
        ret
        ENDIF

        IFUSED plot
; Lights the point C across and B down.
plot:   push hl
        push de
        call lib_find_point
        jr c,.done
        or e
        ld (hl),a
.done:  pop de
        pop hl
        ret
        ENDIF

        IFUSED unplot
; Darkens the point C across and B down. Text in its cell stays.
unplot: push hl
        push de
        call lib_find_point
        jr c,.done
        and e
        xor (hl)
        ld (hl),a
.done:  pop de
        pop hl
        ret
        ENDIF

        IFUSED flip_point
; Lights the point C across and B down if it is dark, and darkens it if it is lit.
flip_point:
        push hl
        push de
        call lib_find_point
        jr c,.done
        xor e
        ld (hl),a
.done:  pop de
        pop hl
        ret
        ENDIF

        IFUSED test_point
; A = 1 and NZ if the point C across and B down is lit, or else 0 and Z.
test_point:
        push hl
        push de
        call lib_find_point
        jr nc,.test
        xor a
.test:  and e
        pop de
        pop hl
        ret z
        ld a,1
        ret
        ENDIF

        IFUSED lib_find_point
; HL = the point's cell, E = its bit, and A = the cell's pattern as a code. Carry if it is off the
; screen.
lib_find_point:
        ld a,PLOT_HEIGHT-1
        cp b
        ret c
        ld a,c
        add a,a
        ret c
        ld hl,.rows
        ld e,b
        ld d,0
        add hl,de
        ld h,(hl)
        ld a,h
        and 38h
        ld l,c
        srl l
        jr c,.right
        rrca
        rrca
        rrca
.right: ld e,a
        ld a,h
        and 0C0h
        or l
        ld l,a
        ld a,h
        and 07h
        or 0F0h
        ld h,a
        ld a,(hl)
        cp FIRST_USER_GRAPHIC
        ret nc
        ld a,FIRST_USER_GRAPHIC
        or a
        ret
; For each y: bits 6-7 and 0-2 are those of its row's address, and bits 3-5 its right point's bit.
.rows:  REPT SCREEN_ROWS,row,2
        DB (row%4)*40h+row/4+08h, (row%4)*40h+row/4+10h, (row%4)*40h+row/4+20h
        ENDM
        ENDIF
