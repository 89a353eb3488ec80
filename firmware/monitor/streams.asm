; Input and output through the drivers that the work area names. A driver is called with IY at the
; work area and may change HL and IY.

; Asks the input driver for a character.
; Out: A and NZ, or Z for nothing yet.
        PIN 0E030h
receive:
        push hl
        push iy
        call find_work_area
        ld h,(iy+MWA_INPUT+1)
        ld l,(iy+MWA_INPUT)
        call jump_to_hl
        pop iy
        pop hl
        ret

jump_to_hl:
        jp (hl)

; Sends A to the output driver, after the delay that SE S sets. Changes nothing.
        PIN 0E045h
send:
        push hl
        push iy
        push af
        call find_work_area
        ld h,(iy+MWA_SEND_DELAY)
        ld l,0
        inc h
        dec h
        call nz,delay
        ld h,(iy+MWA_OUTPUT+1)
        ld l,(iy+MWA_OUTPUT)
        pop af
        push af
        call jump_to_hl
        pop af
        pop iy
        pop hl
        ret
