; A greeting.
;
;     sorc run examples/hello.asm
;     sorc asm examples/hello.asm -o hello.wav      to play to a real Sorcerer, after typing LOG

        INCLUDE "sorcerer.inc"

        ORG 100h
start:  ld hl,greeting
        call MON_SEND_TEXT
        ret                             ; to the Monitor's prompt

greeting:
        DB "Hello from the Sorcerer!",CHAR_CR,0

        END start
