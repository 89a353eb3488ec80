; CRC-16, bit by bit, of 4 KB. Each result goes back into the data, so that no two rounds branch
; alike and the host cannot learn them.
ROUNDS  equ 500
BYTES   equ 2000h
COUNT   equ 4096
        include "load.inc"

round:  ld de,BYTES
        ld bc,16
        call scatter
        ld hl,0FFFFh
        ld de,BYTES
        ld bc,COUNT
each:   push bc
        ld a,(de)
        xor h
        ld h,a
        ld b,8
shift:  add hl,hl
        jr nc,clear
        ld a,h
        xor 10h
        ld h,a
        ld a,l
        xor 21h
        ld l,a
clear:  djnz shift
        inc de
        pop bc
        dec bc
        ld a,b
        or c
        jr nz,each
        ex de,hl
        jp note

        org BYTES
        ds COUNT,0
