; A ROM-PAC cartridge, which takes over the machine at power-on and shows the code of each key.
;
;     sorc run examples/rompac.asm
;     sorc asm examples/rompac.asm -o keys.rom      8 KB for an EPROM programmer

        INCLUDE "sorcerer.inc"

key_count       EQU 0100h               ; a cartridge is read-only, so its variables lie in RAM

        ORG PAC_START

; At power-on, and after the Monitor's PP X.
cold_start:
        ld hl,0
        ld (key_count),hl
        ld hl,title
        call MON_SEND_TEXT

; After the Monitor's PP, or a reset with RUN/STOP held: the count goes on.
warm_start:
        call MON_RECEIVE
        jr z,warm_start
        cp CHAR_ESC
        jp z,MON_WARM_START

        push af
        ld de,(key_count)
        inc de
        ld (key_count),de
        call MON_SEND_ADDRESS
        pop af
        call MON_SEND_HEX_BYTE
        call MON_SEND_NEWLINE
        jr warm_start

title:  DB "KEY CODES ROM-PAC",CHAR_CR
        DB "Press any key. ESC leaves, and PP comes back.",CHAR_CR,0

; The Monitor knows a cartridge by these two jumps.
        ORG PAC_WARM_START
        jp warm_start
        jp cold_start
