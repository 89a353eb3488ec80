; Fibonacci numbers by recursion, in the manner of a C compiler: arguments and locals in a frame.
ROUNDS  equ 150
        include "load.inc"

round:  ld hl,20
        push hl
        call fibonacci
        pop af
        ex de,hl
        jp note

fibonacci:
        push ix
        ld ix,0
        add ix,sp
        push af                 ; room for one local
        ld a,(ix+4)
        sub 2
        ld a,(ix+5)
        sbc a,0
        ld l,(ix+4)
        ld h,(ix+5)
        jr c,leave
        dec hl
        push hl
        call fibonacci
        pop af
        ld (ix-2),l
        ld (ix-1),h
        ld c,(ix+4)
        ld b,(ix+5)
        dec bc
        dec bc
        push bc
        call fibonacci
        pop af
        ld a,l
        add a,(ix-2)
        ld l,a
        ld a,h
        adc a,(ix-1)
        ld h,a
leave:  ld sp,ix
        pop ix
        ret
