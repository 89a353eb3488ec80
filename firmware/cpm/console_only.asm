; The system's console alone, for a machine with no disk controller.
;
; It lies where the controller would, just under the Monitor's stack in a 48 KB machine, and stays
; there in a 56 KB one. Load it with the program, and GO to its first byte.

        INCLUDE "sorcerer.inc"
        INCLUDE "cpm.inc"

HAS_DISKS       EQU 0
BDOS_START      EQU 0BC00h
BIOS_START      EQU 0BE00h              ; programs expect it at the start of a page
bdos_stack      EQU 0BF00h
BIOS_DISK_CALL  EQU 0FFh

; With no room for more, the BDOS goes straight to the BIOS's routines.
read_key            EQU console_in
key_status          EQU console_status
send_character      EQU console_out
interrupt_program   EQU program_ended

        ORG BDOS_START

; Programs may use all memory below the address that they call, so this jump, being the lowest,
; becomes the entry for calls once start_program has run.
entry:  jp start_program

; An emulator may watch these two. At the second, C is the function's number, or FF for one of the
; BIOS's disk entries.
        ASSERT $ == 0BC03h
program_ended:
        jp MON_WARM_START
call_refused:
        jp MON_WARM_START

        INCLUDE "bdos/dispatch.asm"
        INCLUDE "bdos/console.asm"
        INCLUDE "bdos/line_editor.asm"
        INCLUDE "bios/characters.asm"

; Says that function C is not here, and ends the program.
other_function:
        ld hl,refusal_text
        call MON_SEND_TEXT
        ld a,c
        call MON_SEND_HEX_BYTE
        ld a,'H'
        call MON_SEND
        call MON_SEND_NEWLINE
        jp call_refused

refusal_text:   DB CHAR_CR,"NO DISK: CANNOT DO CP/M CALL ",0

refuse_disk:
        ld sp,bdos_stack
        ld c,BIOS_DISK_CALL
        jp other_function

        ASSERT $ <= BIOS_START
        DS BIOS_START-$,0
        jp program_ended                ; cold boot
bios_warm_boot:
        jp program_ended
        jp console_status
        jp console_in
bios_console_out:
        jp console_out
bios_list_out:
        jp list_out
bios_punch_out:
        jp punch_out
bios_reader_in:
        jp reader_in
        jp refuse_disk                  ; home
        jp refuse_disk                  ; select a disk
        jp refuse_disk                  ; set the track
        jp refuse_disk                  ; set the sector
        jp refuse_disk                  ; set the buffer
        jp refuse_disk                  ; read
        jp refuse_disk                  ; write
        jp list_status
        jp refuse_disk                  ; translate a sector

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

        ASSERT bdos_stack-$ >= 48

        END entry
