; The BIOS's characters, to and from the Monitor's drivers. Each routine takes C, answers in A, and
; changes only AF.

READY           EQU 0FFh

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
