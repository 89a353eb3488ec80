        org 100h
start:  ld hl,question
        call 0E1BAh
.key:   call 0E018h
        jr z,.key
        call 0E00Ch
        jr .key
question:
        db "NAME? ",0

; HL = H * E
multiply:
        push bc
        ld d,0
        ld l,d
        ld b,8
.bit:   add hl,hl
        jr nc,.skip
        add hl,de
.skip:  djnz .bit
        ld (product),hl
        pop bc
        ret

spin:   inc bc
        jr spin
stuck:  jr stuck
careless:
        ld a,(product)
        ret

screen: db 7                            ; a name that is also a keyword
product:
        ds 2
