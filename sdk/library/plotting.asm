; ---- Plotting ----
; A cell holds two points across and three down, which makes them nearly square. Codes C0-FF are the
; 64 patterns: bits 0-2 are the left points from the top, and bits 3-5 the right ones. Any other code
; counts as dark. A point is C across and B down, and one off the screen is left out.

lib_pen                 EQU lib_scratch                 ; word: the routine for each point of a line
lib_straight_step       EQU lib_scratch+2               ; word: added to BC
lib_slanting_step       EQU lib_scratch+4               ; likewise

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
        ld hl,plot
        jp lib_line
        ENDIF

        IFUSED erase_line
; Darkens the points that draw_line would light.
erase_line:
        push hl
        ld hl,unplot
        jp lib_line
        ENDIF

        IFUSED lib_line
; Calls HL for each point of the line. It is jumped to, with the caller's HL pushed.
lib_line:
        push de
        push bc
        ld (lib_pen),hl
        ld hl,1
        ld a,e
        sub c
        jr nc,.across
        neg
        ld hl,-1
.across:
        ld e,a
        push hl
        ld hl,256
        ld a,d
        sub b
        jr nc,.down
        neg
        ld h,-1
.down:  ld d,a
        cp e
        jr nc,.steep
        ex (sp),hl
        ld d,e
        ld e,a
.steep: ld (lib_straight_step),hl       ; along the longer side, which is D; the shorter is E
        ex de,hl
        ex (sp),hl
        add hl,de
        ld (lib_slanting_step),hl
        pop de
        ld h,d                          ; points to go
        inc h
        ld l,d                          ; what is left before the next slanting step
        srl l
.point: ld a,l
        sub e
        jr nc,.straight
        add a,d
        ld l,a
        push hl
        ld hl,(lib_slanting_step)
        jr .step
.straight:
        ld l,a
        push hl
        ld hl,(lib_straight_step)
.step:  add hl,bc
        push hl
        ld hl,(lib_pen)
        call .use_pen
        pop bc
        pop hl
        dec h
        jp nz,.point
        pop bc
        pop de
        pop hl
        ret
.use_pen:
        jp (hl)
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
