; The two ways in which the system starts, once the installer has moved it.

start_from_disk:
        call set_up
        ld a,RESERVED_TRACKS-1
        ld (head_tracks),a              ; where the boot sector left drive A
        ld (can_pause),a
        call end_short_cut
        ld hl,wrap_and_send
        ld (bios_console_out+1),hl
        ld hl,greeting_text
        call MON_SEND_TEXT
        ld c,0
        jp commands_cold_entry

greeting_text:
        DB CHAR_CR,"sorc disk system, for CP/M 2.2 programs",CHAR_CR,0

; The host stores its program when this arrives at PROGRAM_START. No disk is touched on the way.
; Drive A need hold no system, so the program's end leads back to the Monitor.
start_for_host:
        ld hl,MON_WARM_START
        ld (reload_commands+1),hl
        call set_up
        call tidy_line
        call pass_arguments
        ld sp,iy
        ld hl,WARM_BOOT_JUMP
        push hl
        jp PROGRAM_START

; Notes where the controller and the Monitor's work area are, and fills page zero.
; Out: IY = the work area. Changes AF, B, DE, HL.
set_up:
        ld hl,(REGISTERS_POINTER)
        ld (registers),hl
        call MON_FIND_WORK_AREA
        push iy
        pop hl
        ld de,MWA_CURSOR_COLUMN
        add hl,de
        ld (cursor_column_address),hl
        ld hl,0
.zero:  ld (hl),h
        inc l
        jr nz,.zero
        jp set_jumps
