; ---- Text at a place ----
; B is the row and C the column. What would lie off the screen is left out.

        IFUSED clear_screen
; Fills the screen with spaces. The Monitor's cursor stays where it was.
clear_screen:
        push hl
        push bc
        ld hl,SCREEN_START
        ld b,SCREEN_SIZE/8
        ld a,' '
.eight: REPT 7
        ld (hl),a
        inc l
        ENDM
        ld (hl),a
        inc hl
        djnz .eight
        pop bc
        pop hl
        ret
        ENDIF

        IFUSED print_at
; Shows the codes at HL, up to a 0, from row B and column C. C moves past them, and HL past the 0.
print_at:
        push de
        ex de,hl
.find:  call screen_address
.code:  ld a,(de)
        inc de
        inc a                           ; tests for 0, and keeps the carry
        dec a
        jr z,.done
        inc c
        jr c,.find
        ld (hl),a
        inc l
        bit 6,c
        jr z,.code
        jr .find
.done:  ex de,hl
        pop de
        ret
        ENDIF

        IFUSED put_char
; Shows code A at row B and column C. Keeps A.
put_char:
        push hl
        push de
        ld e,a
        call screen_address
        ld a,e
        jr c,.done
        ld (hl),a
.done:  pop de
        pop hl
        ret
        ENDIF

        IFUSED get_char
; A = the code at row B and column C. Off the screen it is 0, with carry.
get_char:
        push hl
        call screen_address
        ld a,0
        jr c,.done
        ld a,(hl)
.done:  pop hl
        ret
        ENDIF

        IFUSED screen_address
; HL = the address of row B and column C. Off the screen, it gives carry and keeps HL.
screen_address:
        ld a,SCREEN_ROWS-1
        cp b
        ret c
        ld a,SCREEN_COLUMNS-1
        cp c
        ret c
        ld a,b
        add a,2                         ; the screen begins two rows past F000
        rrca
        rrca
        ld h,a
        and 0C0h
        or c
        ld l,a
        ld a,h
        or 0F0h
        ld h,a
        ret
        ENDIF
