; Self-modifying code: each dot of a line patches its bit into a SET or RES, and its address into
; the load before it.
ROUNDS  equ 20000
BITMAP  equ 0FE00h
        include "load.inc"

round:  call random
        ld d,h
        ld e,l
        and 40h
        or 86h                  ; the second byte of RES 0,(HL) or of SET 0,(HL)
        ld (action+1),a
        ld b,0
dot:    ld a,e
        and 7
        add a,a
        add a,a
        add a,a
action: or 0
        ld (plot+1),a
        ld a,d
        ld (where+1),a
where:  ld hl,BITMAP
plot:   set 0,(hl)
        inc e
        inc d
        inc d
        inc d
        djnz dot
        ld de,(BITMAP)
        jp note
