; The functions that deal with whole files.

search_fcb:     DW FIRST_FCB
search_passed:  DB DIRECTORY_ENTRIES    ; its own count, so that other calls may come between

open_file:
        call select_fcb_drive
        ld (ix+FCB_MODULE),0
        call find_extent
        jp nc,load_extent

answer_missing:
        push ix
        pop de
        ld a,(drive)
        ld c,a
        call file_missing
        jp answer_not_found

close_file:
        call select_fcb_drive
        jp save_extent

make_file:
        call select_fcb_drive
        ld (ix+FCB_MODULE),0
        jp create_extent

search_first:
        ld (search_fcb),de
        call select_fcb_drive
        ld a,WILDCARD
        cp (ix+FCB_DRIVE)
        jr z,.search
        cp (ix+FCB_EXTENT)
        jr z,.search
        ld (ix+FCB_MODULE),0
.search:
        call start_scan
        call search_on
        ret nc
        jr answer_missing

search_next:
        ld ix,(search_fcb)
        call select_fcb_drive
        ld a,(search_passed)
        call resume_scan

; A wildcard for the drive finds every entry of the current one: each user's, and those that are free.
; Out: A = the entry's code, with its record in the program's buffer; or NOT_FOUND and carry.
search_on:
        ld hl,next_with_extent
        ld a,(ix+FCB_DRIVE)
        cp WILDCARD
        jr nz,.find
        call scan_to_the_end
        ld hl,next_entry
.find:  call jump_to_hl
        ld a,(entries_passed)
        ld (search_passed),a
        jp c,answer_not_found
        ld hl,directory_buffer
        ld de,(record_buffer)
        call copy_record
        jp entry_code

delete_file:
        ld hl,delete_entry
        jr change_entries

rename_file:
        ld hl,rename_entry
        jr change_entries

set_attributes:
        ld hl,give_attributes

; As for_each_entry, for a routine that writes.
change_entries:
        push hl
        call select_fcb_drive
        call check_drive_is_writable
        pop hl

; Calls the routine at HL for each entry with the FCB's name.
; Out: A = the code of the last, or NOT_FOUND.
for_each_entry:
        ld (.action+1),hl
        call start_scan
        ld a,NOT_FOUND
.next:  push af
        call next_with_name
        pop bc
        ld a,b
        ret c
.action:
        call 0
        call entry_code
        jr .next

delete_entry:
        ld a,(iy+FCB_READ_ONLY)
        call check_file_is_writable
        ld (iy+FCB_DRIVE),FREE_ENTRY
        call write_directory_record
        jp free_entry_blocks

rename_entry:
        ld a,(iy+FCB_READ_ONLY)
        call check_file_is_writable
        ld a,FCB_NAME
        call entry_field
        ex de,hl
        ld bc,FCB_NEW_NAME
        add hl,bc
        ld c,FCB_NAME_SIZE
        ldir
        jp write_directory_record

give_attributes:
        ld a,FCB_NAME
        call entry_field
        ld b,FCB_NAME_SIZE
.letter:
        ld a,(de)
        sla (hl)
        rla
        rr (hl)
        inc hl
        inc de
        djnz .letter
        jp write_directory_record

; Function 35: the number of the record after the file's last. Out: A = 0, or NOT_FOUND.
get_file_size:
        call select_fcb_drive
        xor a
        ld h,a
        ld l,a
        call set_random_record
        ld hl,measure_entry
        call for_each_entry
        add a,a
        sbc a,a
        ret

measure_entry:
        ld a,(iy+FCB_MODULE)
        ld b,(iy+FCB_EXTENT)
        ld c,(iy+FCB_COUNT)
        call record_number
        ld b,a
        ld a,l
        sub (ix+FCB_RANDOM)
        ld a,h
        sbc a,(ix+FCB_RANDOM+1)
        ld a,b
        sbc a,(ix+FCB_RANDOM+2)
        ret c
        ld a,b
        jr set_random_record

; Function 36: the number of the record that is next in sequence.
get_position:
        ld a,(ix+FCB_MODULE)
        ld b,(ix+FCB_EXTENT)
        ld c,(ix+FCB_RECORD)
        call record_number

; In: A and HL = the number. Out: A = 0. Changes F.
set_random_record:
        ld (ix+FCB_RANDOM),l
        ld (ix+FCB_RANDOM+1),h
        ld (ix+FCB_RANDOM+2),a
        xor a
        ret

; In: A = a module, B = an extent in it, C = a record in that.
; Out: A and HL = the record's number in the file. Changes F, B.
record_number:
        and MODULES-1
        add a,a
        add a,a
        add a,a
        add a,a
        ld h,a
        ld a,b
        and POSITION_MASK
        ld b,0
        ld l,b
        rra
        rr l
        or h
        ld h,a
        ld a,b
        add hl,bc
        adc a,a
        ret
