; The BIOS: characters to and from the Monitor's drivers. Each routine takes C, answers in A, and
; changes only AF.

END_OF_FILE     EQU 1Ah
READY           EQU 0FFh
BIOS_DISK_CALL  EQU 0FFh

; Out: A = READY and NZ if a key waits; else A = 0 and Z.
console_status:
        ld a,(waiting_key)
        or a
        jr nz,list_status
        call MON_RECEIVE
        jr nz,.keep
        xor a
        ret
.keep:  ld (waiting_key),a
        or a
        ret z

list_status:
        or READY
        ret

console_in:
        call console_status
        jr z,console_in
        push hl
        ld hl,waiting_key
        ld a,(hl)
        ld (hl),0
        pop hl
        ret

; Out: A = C.
console_out:
        ld a,c
        jp MON_SEND

list_out:
        ld a,c
        push af
        jp MON_PRINT_ONLY

punch_out:
        ld a,c
        jp MON_SERIAL_OUT

; A break key stands for the end of the file.
reader_in:
        call MON_SERIAL_IN
        ret nz
        ld a,END_OF_FILE
        ret

refuse_disk:
        ld sp,BDOS_END
        ld c,BIOS_DISK_CALL
        jp refuse_function

        ASSERT $ <= BIOS_START
        DS BIOS_START-$,0
        jp program_ended                ; cold boot
bios_warm_boot:
        jp program_ended
        jp console_status
        jp console_in
        jp console_out
        jp list_out
        jp punch_out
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
