; Drawing: a patterned background, sprites at random places, and a scroll.
ROUNDS  equ 5000
SCREEN  equ 0F080h
COLUMNS equ 64
ROWS    equ 30
        include "load.inc"

round:  call background
        ld b,24
place:  push bc
        call random
        and 15
        ld d,a
        ld a,l
        and 31
        ld e,a
        call sprite
        pop bc
        djnz place
        ld hl,SCREEN+COLUMNS
        ld de,SCREEN
        ld bc,ROWS*COLUMNS-COLUMNS
        ldir
        ld de,(SCREEN+10*COLUMNS+20)
        jp note

background:
        ld hl,SCREEN
        ld a,(rounds_left)
        ld e,a
        ld c,ROWS
row:    ld b,COLUMNS
cell:   ld a,b
        xor c
        add a,e
        and 3Fh
        or 80h
        ld (hl),a
        inc hl
        djnz cell
        dec c
        jr nz,row
        ret

; Draws the shape at row D, column E. Its spaces let the background through.
sprite: ld l,d
        ld h,0
        ld d,h
        add hl,hl
        add hl,hl
        add hl,hl
        add hl,hl
        add hl,hl
        add hl,hl
        add hl,de
        ld de,SCREEN
        add hl,de
        ld de,shape
        ld c,5
line:   ld b,8
dot:    ld a,(de)
        cp ' '
        jr z,clear
        ld (hl),a
clear:  inc de
        inc hl
        djnz dot
        push de
        ld de,COLUMNS-8
        add hl,de
        pop de
        dec c
        jr nz,line
        ret

shape:  db "  ####  "
        db " # ## # "
        db "########"
        db " #    # "
        db "#  ##  #"
