; The frame of every load: it calls `round` ROUNDS times and halts, with its results in memory.
        org 100h
start:  ld sp,7000h
again:  call round
        ld hl,(rounds_left)
        dec hl
        ld (rounds_left),hl
        ld a,h
        or l
        jr nz,again
        halt

; Adds DE into the checksum, so that every round counts towards the result. Changes HL and F.
note:   ld hl,(checksum)
        add hl,hl
        adc hl,de
        ld (checksum),hl
        ret

; Returns the next of 65,535 xorshift numbers in HL, and its high byte in A.
random: ld hl,(seed)
        ld a,h
        rra
        ld a,l
        rra
        xor h
        ld h,a
        ld a,l
        rra
        ld a,h
        rra
        xor l
        ld l,a
        xor h
        ld h,a
        ld (seed),hl
        ret

; Fills BC bytes at DE with random ones.
scatter: call random
        ld (de),a
        inc de
        dec bc
        ld a,b
        or c
        jr nz,scatter
        ret

rounds_left: dw ROUNDS
checksum: dw 0
seed:   dw 1
