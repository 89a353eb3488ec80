; Walking through the selected drive's directory. Unless it says otherwise, a routine here may change
; AF, BC, DE and HL. One that finds an entry leaves IY at it, or sets carry if there is none.

NO_RECORD       EQU 0FFh
POSITION_MASK   EQU 1Fh                 ; the bits of an extent's or a module's byte that count

entries_passed:     DB 0                ; so the entry in hand is the one before
scan_limit:         DB 0
buffered_record:    DB NO_RECORD        ; which record directory_buffer holds

; A scan reads the disk itself, and no copy, so that it sees when the disk has been changed.
start_scan:
        call bios_home
        xor a

; In: A = how many entries have been passed.
resume_scan:
        ld (entries_passed),a
        ld a,NO_RECORD
        ld (buffered_record),a
        ld hl,(entries_in_use)
        ld a,(hl)
        or ENTRIES_PER_RECORD-1         ; at least one record, or a change would go unseen
        ld (scan_limit),a
        cp DIRECTORY_ENTRIES
        ret c
        jr scan_to_the_end

start_full_scan:
        call start_scan

scan_to_the_end:
        ld a,DIRECTORY_ENTRIES
        ld (scan_limit),a
        ret

; Finds the next entry, used or free.
next_entry:
        ld hl,entries_passed
        ld a,(hl)
        inc hl
        cp (hl)                         ; scan_limit
        ccf
        ret c
        dec hl
        inc (hl)
        rrca
        rrca
        and DIRECTORY_RECORDS-1
        ld hl,buffered_record
        cp (hl)
        ld (hl),a
        call nz,read_directory_record
        call entry_code
        rrca
        rrca
        rrca
        ASSERT ENTRY_SIZE == 100h>>3
        ld e,a
        ld d,0
        ld iy,directory_buffer
        add iy,de
        ret

; Out: A = the entry's place in its record, which is what most functions answer; no carry.
entry_code:
        ld a,(entries_passed)
        dec a
        and ENTRIES_PER_RECORD-1
        ret

; Notes that the entry in hand is in use.
count_entry:
        ld a,(entries_passed)
        ld hl,(entries_in_use)
        cp (hl)
        ret c
        ld (hl),a
        ret

; Out: HL = byte A of the entry, and DE = the same byte of the FCB. Changes F.
entry_field:
        ld e,a
        ld d,0
        push ix
        pop hl
        add hl,de
        push hl
        push iy
        pop hl
        add hl,de
        pop de
        ret

; Finds the next entry that has the user's number and the FCB's name, whatever its attributes.
next_with_name:
        call next_entry
        ret c
        xor a
        call entry_field
        ld a,(user)
        cp (hl)
        jr nz,next_with_name
        ld b,FCB_NAME_SIZE
.letter:
        inc hl
        inc de
        ld a,(de)
        cp WILDCARD
        jr z,.same
        xor (hl)
        and 0FFh-(1<<ATTRIBUTE_BIT)
        jr nz,next_with_name
.same:  djnz .letter
        ret

find_extent:
        call start_scan

; Finds the next that also has the FCB's extent and module. A wildcard for the extent takes any.
next_with_extent:
        call next_with_name
        ret c
        ld a,(ix+FCB_EXTENT)
        cp WILDCARD
        ret z
        xor (iy+FCB_EXTENT)
        ld c,a
        ld a,(ix+FCB_MODULE)
        xor (iy+FCB_MODULE)
        or c
        and POSITION_MASK
        jr nz,next_with_extent
        ret

; A directory that cannot be read, or is not the one that was logged in, says nothing sure about
; which blocks are free. So its disk becomes read-only.
read_directory_record:
        call aim_at_directory
        call read_aimed_record
        call nz,protect_selected_drive
        call drive_is_logged
        jr z,note_checksum
        call sum_directory_record
        cp (hl)
        ret z
        jp protect_selected_drive

write_directory_record:
        call check_drive_is_writable
        call aim_at_directory
        ld c,WRITE_DIRECTORY
        call write_aimed_record
        call nz,protect_selected_drive

note_checksum:
        call sum_directory_record
        ld (hl),a
        ret

aim_at_directory:
        ld a,(buffered_record)
        ld c,a
        xor a                           ; the records of both blocks lie on one track
        ld de,directory_buffer
        jp aim_at_record

; Out: A = the checksum of the buffer, and HL = where that of its record is kept.
sum_directory_record:
        ld hl,directory_buffer
        ld b,RECORD_SIZE
        xor a
.add:   rlca                            ; so that the order of the bytes counts
        add a,(hl)
        inc hl
        djnz .add
        ld hl,buffered_record
        ld c,(hl)
        ld hl,(checks)
        add hl,bc
        ret
