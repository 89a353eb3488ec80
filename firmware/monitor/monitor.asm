; The Monitor: 4 KB at E000 that start the machine, drive its devices and take commands.
;
; Programs call into the middle of this ROM, so most routines have a fixed address and the files
; below are in address order. A helper with no fixed address lies wherever there is room.
;
; Each routine's comment is its contract. "Changes" lists all that it may change besides its
; results. "Needs IY" means that IY must hold the work area.

        INCLUDE "sorcerer.inc"

; What follows starts at `address`. Code that runs on into a pinned routine asserts `$` instead.
PIN     MACRO address
        ASSERT $ <= address
        DS address-$,0FFh
        ENDM

OPCODE_JP       EQU 0C3h
DELAY_T_STATES  EQU 26                  ; for each count of `delay`

        ORG MONITOR_START
        INCLUDE "jump_table.asm"
        INCLUDE "streams.asm"
        INCLUDE "start.asm"
        INCLUDE "line_input.asm"
        INCLUDE "messages.asm"
        INCLUDE "arguments.asm"
        INCLUDE "uart.asm"
        INCLUDE "tape_blocks.asm"
        INCLUDE "tables.asm"
        INCLUDE "memory_commands.asm"
        INCLUDE "settings.asm"
        INCLUDE "save.asm"
        INCLUDE "files.asm"
        INCLUDE "parallel.asm"
        INCLUDE "load.asm"
        INCLUDE "batch.asm"
        INCLUDE "memory_test.asm"
        INCLUDE "rom_pac.asm"
        INCLUDE "printer.asm"
        INCLUDE "video.asm"
        INCLUDE "keyboard.asm"
        INCLUDE "batch_lines.asm"
        INCLUDE "key_codes.asm"
        INCLUDE "graphics.asm"
        PIN MONITOR_START+MONITOR_SIZE

        END MON_COLD_START
