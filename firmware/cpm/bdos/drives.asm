; Choosing drives, and logging a disk in: learning from its directory which blocks are in use.

DRIVE_CODE_MASK EQU 1Fh                 ; all of these set, as in a wildcard, is the current drive

current_drive:      DB 0                ; for an FCB that names none
logged_drives:      DB 0                ; a bit each, from A in bit 0
protected_drives:   DB 0
has_batch_file:     DB 0                ; FF if the last disk to be logged in seems to

; The drive that this call works on.
drive:              DB 0
drive_bit:          DB 1
entries_in_use:     DW 0                ; the address of a count, past which all entries are free
checks:             DW 0                ; the address of a checksum for each record of the directory
allocation:         DW 0                ; the address of a bit for each block

; Function 13. Out: A = FF if drive A has a file whose name begins with $, else 0.
reset_disks:
        ld hl,DEFAULT_BUFFER
        ld (record_buffer),hl
        ld e,0FFh
        call reset_drives
        ld e,a
        call set_current_drive
        ld a,(has_batch_file)
        ret

; Function 37. In: E = a bit for each drive that is to be logged in afresh. Out: A = 0.
reset_drives:
        ld hl,logged_drives
        call .clear
        inc hl                          ; protected_drives
.clear: ld a,e
        cpl
        and (hl)
        ld (hl),a
        xor a
        ret

set_current_drive:
        ld a,e
        push af
        call select_drive
        pop af
        ld (current_drive),a
        xor a
        ret

get_current_drive:
        ld a,(current_drive)
        ret

get_logged_drives:
        call select_current_drive
        ld a,(logged_drives)
        ret

get_protected_drives:
        ld a,(protected_drives)
        ret

get_allocation:
        call select_current_drive
        ld hl,(allocation)
        jp answer_with_hl

get_disk_parameters:
        call select_current_drive
        ld hl,disk_parameters
        jp answer_with_hl

protect_drive:
        call select_current_drive

; Out: A = 0. Changes F, HL.
protect_selected_drive:
        ld hl,protected_drives

; Sets the selected drive's bit in the byte at HL. Out: A = 0. Changes F.
set_drive_bit:
        ld a,(drive_bit)
        or (hl)
        ld (hl),a
        xor a
        ret

; Out: NZ if the selected drive is logged in. Changes A, HL.
drive_is_logged:
        ld a,(drive_bit)
        ld hl,logged_drives
        and (hl)
        ret

; These three change AF, BC, DE, HL and IY.
select_fcb_drive:
        ld a,(ix+FCB_DRIVE)
        and DRIVE_CODE_MASK
        dec a
        cp DRIVE_CODE_MASK-1
        jr c,select_drive

select_current_drive:
        ld a,(current_drive)

; In: A = the drive, from 0.
select_drive:
        ld (drive),a
        ld c,a
        ld b,a
        inc b
        ld a,80h
.bit:   rlca
        djnz .bit
        ld (drive_bit),a
        call drive_is_logged
        ld e,b
        jr z,.ask
        inc e
.ask:   call bios_select_disk
        ld a,h
        or l
        jp z,no_disk_error
        ld bc,HEADER_SCRATCH
        add hl,bc
        ld (entries_in_use),hl
        ld c,HEADER_CHECKS-HEADER_SCRATCH
        add hl,bc
        ld de,checks
        ld c,4                          ; and `allocation`
        ldir
        call drive_is_logged
        ret nz

log_in:
        ld (has_batch_file),a
        ld hl,(entries_in_use)
        ld (hl),a
        call free_all_blocks
        call start_full_scan
.next:  call next_entry
        ld hl,logged_drives
        jr c,set_drive_bit
        ld a,(iy+FCB_DRIVE)
        cp FREE_ENTRY
        jr z,.next
        ld hl,user
        sub (hl)
        ld c,a
        ld a,(iy+FCB_NAME)
        xor '$'
        or c
        jr nz,.count
        dec a
        ld (has_batch_file),a
.count: call count_entry
        call take_entry_blocks
        jr .next
