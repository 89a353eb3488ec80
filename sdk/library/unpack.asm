; ---- Packed data ----

        IFUSED unpack
; Unpacks the data of an INCPACK at HL to DE. HL and DE end just past each.
unpack: push bc
        push ix                         ; which will hold the distance of the last copy
        ld a,80h                        ; the unread bits, and then a 1 that marks their end
.run:   call .number
        ldir
        add a,a
        call z,.refill
        jr c,.new
        call .number
.copy:  push hl                         ; carry is clear, as .number leaves it
        push bc
        push ix
        pop bc
        ld h,d
        ld l,e
        sbc hl,bc
        pop bc
        ldir
        pop hl
        add a,a
        call z,.refill
        jr nc,.run
.new:   call .number
        dec bc
        push de
        ld e,7
.low:   add a,a
        call z,.refill
        rl c
        rl b
        dec e
        jr nz,.low
        pop de
        jr c,.done                      ; a distance of 17 bits ends the data
        inc bc
        push bc
        pop ix
        call .number
        inc bc
        jr .copy
.done:  pop ix
        pop bc
        ret

; BC = 1, and then a further digit for each 1 that comes before a 0.
.number:
        ld bc,1
.digit: add a,a
        call z,.refill
        ret nc
        add a,a
        call z,.refill
        rl c
        rl b
        jr .digit

; The marker has just left A for the carry, and goes in again behind the next eight bits.
.refill:
        ld a,(hl)
        inc hl
        rla
        ret
        ENDIF
