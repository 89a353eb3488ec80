; How the BDOS reaches the console: through the BIOS's table, in which a program may have put
; routines that change any register. Each of these changes only AF.

CTRL_S          EQU 'S'-40h

interrupt_program EQU WARM_BOOT_JUMP

copies_to_printer:  DB 0
can_pause:          DB 0                ; looking for CTRL-S takes a key from the Monitor's callers

; Out: A = the key.
read_key:
        push hl
        ld hl,bios_console_in
        jr call_bios

; Out: A = READY and NZ if a key waits; else A = 0 and Z.
key_status:
        push hl
        ld hl,bios_console_status

; In: HL = the entry, and the caller's HL pushed. Out: Z if A is 0.
call_bios:
        push de
        push bc
        call jump_to_hl
        pop bc
        pop de
        pop hl
        or a
        ret

copy_to_printer:
        push hl
        ld hl,bios_list_out
        jr call_bios

; Sends C. While there is nothing else to do, and the table leads to our own routine, it takes no
; longer than on a machine without disks.
; Out: A = C.
send_character:
        ld a,(bios_console_out+2)
.own:   cp HIGH console_out
        ld a,c
        jp z,MON_SEND
        push hl
        push de
        push bc
        call bios_console_out
        pop bc
        pop de
        pop hl
        ld a,(copies_to_printer)
        or a
        call nz,copy_to_printer
        ld a,c
        cp CHAR_LF
        ret nz
        call pause_if_asked             ; once a line, as a scan of the keyboard takes 4 ms
        ld a,c
        ret

; After CTRL-S it waits for a key, of which CTRL-C ends the program. Any other key is left waiting.
pause_if_asked:
        ld a,(can_pause)
        or a
        call nz,console_status
        ret z
        ld a,(waiting_key)
        cp CTRL_S
        ret nz
        call console_in
        call read_key
        cp CHAR_CTRL_C
        ret nz
        jp interrupt_program

switch_printer:
        ld a,(copies_to_printer)
        cpl
        ld (copies_to_printer),a

; From now on, send_character takes the long way.
end_short_cut:
        ld a,HIGH sector_buffer         ; no routine lies there
        ld (send_character.own+1),a
        ret

jump_to_hl:
        jp (hl)
