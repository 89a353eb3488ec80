; Input and output through the drivers that the work area names. A driver is called with IY at the
; work area and may change HL and IY.

; Asks the input driver for a character.
; Out: A and NZ, or Z for nothing yet.
        PIN MON_RECEIVE_BODY
receive:
        push hl
        push iy
        ld hl,after_input
        push hl
        call find_work_area
        ld l,(iy+MWA_INPUT)
        ld h,(iy+MWA_INPUT+1)
        jp (hl)

; Sends A to the output driver, after the delay that SE S sets. Changes nothing.
        PIN MON_SEND_BODY
send:
        push hl
        push iy
        push af
        call find_work_area
        ld l,0
        ld h,(iy+MWA_SEND_DELAY)
        inc h
        dec h
        call nz,delay
        pop af
        push af
        ld hl,after_output
        push hl
        ld l,(iy+MWA_OUTPUT)
        ld h,(iy+MWA_OUTPUT+1)
        jp (hl)

; A driver returns to one of these, which put back what was saved for it.
after_output:
        pop af
after_input:
        pop iy
        pop hl
        ret
