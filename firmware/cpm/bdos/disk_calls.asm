; Functions 13-40. Each takes E (also in C) or DE (also in IX), and answers in A. It may change any
; register but IX, which is the file control block throughout. IY is the directory entry in hand.

answer_high:    DB 0

; In: C = the function, on the BDOS's stack.
other_function:
        sub FUNCTION_COUNT
        cp DISK_FUNCTION_COUNT
        ld c,a
        ld a,0
        jp nc,answer_byte
        ld (answer_high),a
        push ix
        push iy
        push de
        pop ix
        ld hl,disk_functions
        call run_function
        push af
        call restore_bios_choices
        pop af
        pop iy
        pop ix
        ld hl,answer_high
        ld h,(hl)
        jp answer_word

disk_functions:
        DW reset_disks                  ; 13
        DW set_current_drive            ; 14
        DW open_file                    ; 15
        DW close_file                   ; 16
        DW search_first                 ; 17
        DW search_next                  ; 18
        DW delete_file                  ; 19
        DW read_next                    ; 20
        DW write_next                   ; 21
        DW make_file                    ; 22
        DW rename_file                  ; 23
        DW get_logged_drives            ; 24
        DW get_current_drive            ; 25
        DW set_record_buffer            ; 26
        DW get_allocation               ; 27
        DW protect_drive                ; 28
        DW get_protected_drives         ; 29
        DW set_attributes               ; 30
        DW get_disk_parameters          ; 31
        DW get_or_set_user              ; 32
        DW read_random                  ; 33
        DW write_random                 ; 34
        DW get_file_size                ; 35
        DW get_position                 ; 36
        DW reset_drives                 ; 37
        DW answer_zero                  ; 38
        DW answer_zero                  ; 39
        DW write_random_with_zeros      ; 40
DISK_FUNCTION_COUNT EQU ($-disk_functions)/2

; A program may choose a drive and a buffer here, and then read and write through the BIOS.
restore_bios_choices:
        ld bc,(record_buffer)
        call bios_set_buffer
        ld a,(current_drive)
        ld hl,drive
        cp (hl)
        ret z
        ld (hl),a
        ld c,a
        ld e,1
        jp bios_select_disk

; A function that answers with HL ends here.
answer_with_hl:
        ld a,h
        ld (answer_high),a
        ld a,l
        ret

set_record_buffer:
        ld (record_buffer),de

answer_zero:
        xor a
        ret

get_or_set_user:
        ld hl,user
        ld a,e
        cp GET_USER
        ld a,(hl)
        ret z
        ld a,e
        and 1Fh
        ld (hl),a
        xor a
        ret

record_buffer:  DW DEFAULT_BUFFER
user:           DB 0
