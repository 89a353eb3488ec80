; The Centronics printer on the parallel port.

; Shows A and prints it. Changes nothing.
        PIN MON_CENTRONICS
centronics:
        push af
        call video

; Prints A, unless it is LF: the printer feeds a line on CR. Entered by a jump with AF pushed, as
; the Development Pac does.
        ASSERT $ == MON_PRINT_ONLY
print_only:
        xor CHAR_LF
        jr z,.done
.wait:  in a,(PORT_PARALLEL)
        and PRINTER_BUSY
        jr nz,.wait
        pop af
        push af
        or PRINTER_STROBE
        out (PORT_PARALLEL),a
        xor PRINTER_STROBE
        out (PORT_PARALLEL),a
        xor PRINTER_STROBE
        out (PORT_PARALLEL),a
.done:  pop af
        ret
