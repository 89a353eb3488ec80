        INCLUDE "sorcerer.inc"
        ORG 100h
        INCLUDE "parts.inc"
start:  call clear
        delay 2
        twice 3
        ld h,7
        ld e,6
        call multiply
        ld (total),hl
        call print
        DB "Hi",13,0
.key:   call MON_RECEIVE
        jr z,.key
        ld (buffer),a
        out (PORT_PARALLEL),a
        ld hl,bye
        jp MON_SEND_TEXT
multiply:
        ld d,0
        ld l,d
        ld b,8
.loop:  add hl,hl
        jr nc,.skip
        add hl,de
.skip:  djnz .loop
        ret
print:  pop hl
.loop:  ld a,(hl)
        inc hl
        or a
        jr z,.done
        call MON_SEND
        jr .loop
.done:  jp (hl)
bye:    DB "Bye",13,0
total:  DW 0
buffer: DS 4
        END start
