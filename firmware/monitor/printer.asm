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
        cp CHAR_LF
        jr z,.done
        push bc
        ld c,PORT_PARALLEL
.wait:  in b,(c)
        ASSERT PRINTER_BUSY == 80h
        jp m,.wait
        or PRINTER_STROBE
        ld b,a                          ; the character, with the strobe at rest
        and 0FFh-PRINTER_STROBE
        out (c),b
        out (c),a
        out (c),b
        pop bc
.done:  pop af
        ret
