; The sieve of Eratosthenes over 8,190 odd numbers.
ROUNDS  equ 600
FLAGS   equ 2000h
COUNT   equ 8190
        include "load.inc"

round:  ld hl,FLAGS
        ld bc,COUNT
fill:   ld (hl),1
        inc hl
        dec bc
        ld a,b
        or c
        jr nz,fill
        ld ix,0                 ; primes found
        ld hl,FLAGS
        ld de,3
        ld bc,COUNT
look:   ld a,(hl)
        or a
        jr z,next
        inc ix
        push hl
strike: add hl,de
        ld a,h
        cp (FLAGS+2000h)/256
        jr nc,struck
        ld (hl),0
        jr strike
struck: pop hl
next:   inc hl
        inc de
        inc de
        dec bc
        ld a,b
        or c
        jr nz,look
        push ix
        pop de
        jp note
