; A bubble sort of 255 bytes, freshly random each round.
ROUNDS  equ 900
ITEMS   equ 2000h
COUNT   equ 255
        include "load.inc"

round:  ld de,ITEMS
        ld bc,COUNT
        call scatter
        ld c,COUNT-1
pass:   ld hl,ITEMS
        ld b,c
pair:   ld a,(hl)
        inc hl
        cp (hl)
        jr c,sorted
        jr z,sorted
        ld d,(hl)
        ld (hl),a
        dec hl
        ld (hl),d
        inc hl
sorted: djnz pair
        dec c
        jr nz,pass
        ld de,(ITEMS+COUNT/2)
        jp note
