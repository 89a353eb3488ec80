; Reading and writing a file's records, in sequence or by number.
;
; A write that fails for want of a block or of a directory entry takes neither.

MODULES         EQU 16

; What these functions answer, besides 0.
NO_DATA         EQU 1                   ; also any failure to reach the next record in sequence
DISK_FULL       EQU 2
CANNOT_CLOSE    EQU 3
NO_EXTENT       EQU 4
DIRECTORY_FULL  EQU 5
OUT_OF_RANGE    EQU 6

zeroes_new_blocks:  DB 0

read_next:
        call reach_next_record
        call nc,read_here
        or a
        ret nz
        inc (ix+FCB_RECORD)
        ret

write_next:
        xor a
        ld (zeroes_new_blocks),a
        call reach_next_record
        call nc,write_here
        cp DIRECTORY_FULL
        jr z,answer_no_data
        or a
        ret nz
        inc (ix+FCB_RECORD)
        ret p

; Exidy's CP/M cannot find the end of a file whose last extent is full, so the next is begun at once.
; If that fails, only a further write does.
        call reach_next_record
        jr c,.written
        bit ABSENT_BIT,(ix+FCB_MODULE)
        call nz,create_extent
.written:
        xor a
        ret

read_random:
        call reach_random_record
        ret c
        ld a,NO_EXTENT
        bit ABSENT_BIT,(ix+FCB_MODULE)
        ret nz

; Reads the record that the FCB is at. Out: A = the answer.
read_here:
        ld a,(ix+FCB_RECORD)
        cp (ix+FCB_COUNT)
        jr nc,answer_no_data
        call find_block_slot
        jr z,answer_no_data
        call aim_here
        call read_aimed_record
        xor a
        ret

; Brings the FCB to the extent of its next record. Out: carry and A = NO_DATA if it cannot.
reach_next_record:
        call select_fcb_drive
        ld a,(ix+FCB_MODULE)
        and POSITION_MASK
        ld b,a
        ld c,(ix+FCB_EXTENT)
        ld a,(ix+FCB_RECORD)
        cp RECORDS_PER_EXTENT
        jr c,.move
        jr nz,answer_no_data
        ld a,c
        inc a
        and POSITION_MASK
        ld c,a
        jr nz,.move
        inc b
        ld a,b
        cp MODULES
        jr nc,answer_no_data
.move:  call move_to_extent
        jr c,answer_no_data
        res 7,(ix+FCB_RECORD)           ; from the end of one extent to the start of the next
        ret

answer_no_data:
        ld a,NO_DATA
        scf
        ret

; Brings the FCB to the record that it names. Out: carry and A = the answer if it cannot.
reach_random_record:
        call select_fcb_drive
        ld a,(ix+FCB_RANDOM+2)
        add a,0FFh
        ld a,OUT_OF_RANGE
        ret c
        ld a,(ix+FCB_RANDOM)
        add a,a
        ld a,(ix+FCB_RANDOM+1)
        ld b,a
        rla
        and POSITION_MASK
        ld c,a
        REPT 4
        srl b
        ENDM
        call move_to_extent
        ld a,CANNOT_CLOSE
        ret c
        ld a,(ix+FCB_RANDOM)
        and RECORDS_PER_EXTENT-1
        ld (ix+FCB_RECORD),a
        ret

write_random_with_zeros:
        ld a,1
        jr write_by_number

write_random:
        xor a

write_by_number:
        ld (zeroes_new_blocks),a
        call reach_random_record
        ret c

; Writes the record that the FCB is at. Out: A = the answer.
write_here:
        call check_drive_is_writable
        ld a,(ix+FCB_READ_ONLY)
        call check_file_is_writable
        call find_block_slot
        jr z,.new_block
        ld a,(ix+FCB_RECORD)
        cp (ix+FCB_COUNT)
        ld a,WRITE_IN_PLACE
        jr c,.write
        jr .new_record
.new_block:
        call add_block
        or a
        ret nz
.new_record:
        ld a,WRITE_NEW
.write: push af
        res UNCHANGED_BIT,(ix+FCB_MODULE)
        call aim_here
        pop af
        ld c,a
        call write_aimed_record
        ld a,(ix+FCB_RECORD)
        cp (ix+FCB_COUNT)
        jr c,.done
        inc a
        ld (ix+FCB_COUNT),a
.done:  xor a
        ret

; Gives the FCB's record a block. Out: A = 0, DISK_FULL or DIRECTORY_FULL.
add_block:
        call find_free_block
        ld a,DISK_FULL
        ret nc
        bit ABSENT_BIT,(ix+FCB_MODULE)
        jr z,.take
        call create_extent
        ld a,DIRECTORY_FULL
        ret c
.take:  call find_block_slot
        push hl
        call find_free_block
        pop hl
        ld (hl),a
        ld c,0FFh
        call mark_block
        ld a,(zeroes_new_blocks)
        or a
        ret z

        ld hl,directory_buffer          ; no scan goes on from what it holds
        ld bc,RECORD_SIZE*100h
.clear: ld (hl),c
        inc hl
        djnz .clear
.record:
        push bc
        ld de,directory_buffer
        call aim_in_block
        ld c,WRITE_NEW
        call write_aimed_record
        pop bc
        inc c
        ld a,c
        sub RECORDS_PER_BLOCK
        jr nz,.record
        ret

; Out: A = the block of the FCB's record, Z if it has none, and HL = its slot. Changes DE.
find_block_slot:
        ld a,(ix+FCB_RECORD)
        REPT BLOCK_SHIFT
        rrca
        ENDM
        and RECORDS_PER_EXTENT/RECORDS_PER_BLOCK-1
        add a,FCB_BLOCKS
        call entry_field
        ex de,hl
        ld a,(hl)
        or a
        ret

; Aims at the FCB's record, with the program's buffer. Changes AF, BC, DE, HL.
aim_here:
        ld a,(ix+FCB_RECORD)
        and RECORDS_PER_BLOCK-1
        ld c,a
        ld de,(record_buffer)

; Likewise for record C of the same block, and the buffer at DE.
aim_in_block:
        push de
        call find_block_slot
        pop de
        cp DIRECTORY_BLOCKS
        jr nc,.aim
        ld a,BLOCKS                     ; a damaged FCB gets a bad sector, and not the directory
.aim:   jp aim_at_record
