; ---- Random numbers ----

        IFUSED seed_random
; Starts the sequence that HL chooses. Any seed will do, such as the one that wait_key gives.
seed_random:
        ld (lib_random_count),hl
        ld (lib_random_mix),hl
        push bc
        ld b,8                          ; so that seeds which are near soon part
.stir:  call random
        djnz .stir
        pop bc
        ret
        ENDIF

        IFUSED random_below
; A = a random number from 0 to A-1. Call seed_random first.
random_below:
        push hl
        push de
        push bc
        ld c,a
        call random_word
        ex de,hl
        ld hl,0
        ld a,c
        call lib_add_wide_product
        ld a,h
        pop bc
        pop de
        pop hl
        ret
        ENDIF

        IFUSED random
; A = a random byte. Call seed_random first.
random: push hl
        call random_word
        ld a,h
        pop hl
        ret
        ENDIF

        IFUSED random_word
; HL = a random word. Call seed_random first.
random_word:
        push de                         ; a count is stirred into a mix, so no state is a dead end
        ld hl,(lib_random_count)
        ld de,9E37h
        add hl,de
        ld (lib_random_count),hl
        ex de,hl
        ld hl,(lib_random_mix)
        ld a,h
        rlca
        rlca
        rlca
        xor l
        ld l,h
        ld h,a
        add hl,de
        ld (lib_random_mix),hl
        pop de
        ret
        ENDIF
