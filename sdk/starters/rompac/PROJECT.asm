; PROJECT: a ROM-PAC that counts key presses. It starts when the machine is switched on.

        INCLUDE "library.inc"

presses EQU 0100h                       ; a cartridge is read-only, so its variables lie in RAM

        IFDEF IN_RAM
        ORG 1000h
        ELSE
        ORG PAC_START                   ; sorc adds the two start vectors
        ENDIF

start:  xor a
        ld (presses),a
        ld hl,title
        call MON_SEND_TEXT
.wait:  call wait_key
        call count
        call MON_SEND_SPACED_BYTE
        jr .wait

; Adds one to the presses, which are two decimal digits, and returns them in A.
count:  ld a,(presses)
        add a,1
        daa
        ld (presses),a
        ret

title:  DB CHAR_CLEAR,"PROJECT: press any key",CHAR_CR,0

        END start
