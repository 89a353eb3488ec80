; The errors that stop a program. Only from a bad sector can it go on.

; In the order of error_handlers.
ERROR_BAD_SECTOR        EQU 0
ERROR_NO_DISK           EQU 1
ERROR_READ_ONLY_DISK    EQU 2
ERROR_READ_ONLY_FILE    EQU 3

; Returns if the user says to go on. Changes AF, BC, DE, HL.
bad_sector_error:
        xor a

; In: A = the kind.
call_error_handler:
        ld hl,error_handlers
        ld c,a
        jp run_function

; The drive may be the command processor's own, which would then fail at every warm boot.
no_disk_error:
        ld hl,USER_AND_DRIVE
        ld a,(drive)
        xor (hl)
        ld c,a
        and 0Fh
        jr nz,.report
        ld (hl),c
.report:
        ld a,ERROR_NO_DISK
        jr fatal_error

; Returns only if the selected drive may be written to. Changes AF, HL.
check_drive_is_writable:
        ld a,(drive_bit)
        ld hl,protected_drives
        and (hl)
        ret z

read_only_disk_error:
        ld a,ERROR_READ_ONLY_DISK
        jr fatal_error

; Returns only if the attribute in A allows a change. Changes AF.
check_file_is_writable:
        add a,a
        ret nc
        ld a,ERROR_READ_ONLY_FILE

fatal_error:
        call call_error_handler
        jp interrupt_program

; The standard handler. In: A = the kind.
report_error:
        push af
        ld de,error_text
        call print_text
        ld a,(drive)
        add a,'A'
        ld c,a
        call print_character
        pop af
        push af
        ld hl,cause_texts
        ld c,a
        ld b,0
        add hl,bc
        ld c,(hl)
        add hl,bc
        ex de,hl
        call print_text
        ld a,(drive)
        ld c,a
        pop af
        call disk_error
        call read_key
        cp CHAR_CTRL_C
        ret nz
        jp interrupt_program

error_text:
        DB CHAR_CR,CHAR_LF,"BDOS error on ",END_OF_TEXT

; How far each text is from its byte.
cause_texts:
        DB .bad_sector-$
        DB .no_disk-$
        DB .disk-$
        DB .file-$
.bad_sector:    DB ": bad sector",END_OF_TEXT
.no_disk:       DB ": no disk",END_OF_TEXT
.disk:          DB ": disk is R/O",END_OF_TEXT
.file:          DB ": file is R/O",END_OF_TEXT
