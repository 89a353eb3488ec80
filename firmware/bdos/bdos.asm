; A console-only stand-in for CP/M 2.2's BDOS and BIOS, on top of the Monitor.
;
; It lies just under the Monitor's stack in a 48 KB machine, and stays there in a 56 KB one. Load
; it with the program, and GO to its first byte.

        INCLUDE "sorcerer.inc"

BDOS_START      EQU 0BC00h
BIOS_START      EQU 0BE00h              ; programs expect it at the start of a page
BDOS_END        EQU 0BF00h

OPCODE_JP       EQU 0C3h
WARM_BOOT_JUMP  EQU 0000h
IO_BYTE         EQU 0003h
BDOS_JUMP       EQU 0005h
FIRST_FCB       EQU 005Ch
SECOND_FCB      EQU 006Ch
FCB_NAME_SIZE   EQU 11
PROGRAM_START   EQU 0100h

        ORG BDOS_START

; Programs may use all memory below the address that they call, so this jump, being the lowest,
; becomes the entry for calls once start_program has run.
entry:  jp start_program

; An emulator may watch these two. At the second, C is the function's number, or FF for one of the
; BIOS's disk entries.
program_ended:
        jp MON_WARM_START
call_refused:
        jp MON_WARM_START

        INCLUDE "functions.asm"
        INCLUDE "line_editor.asm"
        INCLUDE "bios.asm"

; Fills page zero and runs the program, whose RET leads to a warm boot. Needs IY.
start_program:
        ld sp,iy
        ld hl,dispatch
        ld (entry+1),hl
        ld hl,PROGRAM_START
        xor a
.zero:  dec hl
        ld (hl),a
        cp l
        jr nz,.zero
        push hl                         ; WARM_BOOT_JUMP

        ld a,OPCODE_JP
        ld (WARM_BOOT_JUMP),a
        ld (BDOS_JUMP),a
        ld hl,bios_warm_boot
        ld (WARM_BOOT_JUMP+1),hl
        ld hl,entry
        ld (BDOS_JUMP+1),hl
        ld hl,FIRST_FCB
        call blank_file_name
        ld hl,SECOND_FCB
        call blank_file_name
        jp PROGRAM_START

; In: HL = a file control block. Changes B, HL.
blank_file_name:
        ld b,FCB_NAME_SIZE
.next:  inc hl
        ld (hl),' '
        djnz .next
        ret

waiting_key:    DB 0                    ; seen by a status call and not yet read; or 0
column:         DB 0                    ; of the console, for tabs and erasing
line_column:    DB 0                    ; where the line being edited began
callers_stack:  DW 0

; The rest is the stack for calls, since programs allow the BDOS none of theirs.
        ASSERT BDOS_END-$ >= 48

        END entry
