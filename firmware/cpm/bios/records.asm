; The BIOS's disk entries, which deal in records of 128 bytes, two to a sector.
;
; Every write goes to the disk at once, but for one kind. The first half of a sector that is new to
; its file is held back, since the second usually follows and the sector then needs no reading. What
; is held is written before any other record, a home, a wait for a key, or a warm boot.
;
; Each entry may change AF, BC, DE and HL.

chosen_drive:   DB 0                    ; as in a place
chosen_track:   DB 0
chosen_record:  DB 0
chosen_buffer:  DW DEFAULT_BUFFER

DISK_HEADER MACRO number,sums
        DW 0,0,0,0                      ; no table of records; and the BDOS's scratch
        DW directory_buffer,disk_parameters
        DW sums,allocation_vectors+number*ALLOCATION_SIZE
        ENDM

disk_headers:
        DISK_HEADER 0,check_vectors
        DISK_HEADER 1,check_vectors+DIRECTORY_RECORDS
        DISK_HEADER 2,check_vectors+2*DIRECTORY_RECORDS
        DISK_HEADER 3,last_check_vector
        ASSERT $-disk_headers == DRIVES*16

disk_parameters:
        DW RECORDS_PER_TRACK
        DB BLOCK_SHIFT,RECORDS_PER_BLOCK-1
        DB 0                            ; one extent to an entry, as Exidy has it
        DW BLOCKS-1,DIRECTORY_ENTRIES-1
        DB DIRECTORY_BITS,0
        DW DIRECTORY_RECORDS,RESERVED_TRACKS

; In: C = the drive; E is odd if it is known to hold a disk.
; Out: HL = its header, or 0 if there is no such drive or no disk in it.
select_disk:
        ld a,c
        cp DRIVES
        jr nc,.none
        rrca
        rrca
        ld c,a
        ld a,e
        cpl
        and 1
        call nz,start_drive
        jr nz,.none
        ld a,c
        ld (chosen_drive),a
        rrca
        rrca
        ld e,a
        ld d,0
        ld hl,disk_headers
        add hl,de
        ret
.none:  ld hl,0
        ret

; The head moves only when a record is wanted.
home:
        call settle_disks
        ld c,0

set_track:
        ld a,c
        ld (chosen_track),a
        ret

; In: C = the record, from 0 to 31.
set_record:
        ld a,c
        ld (chosen_record),a
        ret

set_buffer:
        ld (chosen_buffer),bc
        ret

; The skew is applied further in, so a record keeps its number.
translate_record:
        ld h,b
        ld l,c
        ret

; Out: A = 0, or TRANSFER_FAILED with whatever could be read in the buffer.
read_record:
        call chosen_place
        jr nc,transfer_failed
        ld hl,(held_place)
        xor a
        sbc hl,bc
        ld hl,held_record
        jr z,.copy
        call cache_sector
        call cached_half
.copy:  ld de,(chosen_buffer)
        call copy_record

; Adds to the result in A a failure that has not been told yet.
finish_transfer:
        ld hl,late_failure
        or (hl)
        ld (hl),0
        ret

transfer_failed:
        ld a,TRANSFER_FAILED
        jr finish_transfer

; In: C = the kind of write. Out: A = 0, TRANSFER_FAILED or TRANSFER_PROTECTED.
write_record:
        ld e,c
        call chosen_place
        jr nc,transfer_failed
        push de
        call start_drive
        pop de
        jr nz,transfer_failed
        inc l
        bit PROTECTED_BIT,(hl)
        ld a,TRANSFER_PROTECTED
        ret nz

        ld hl,(held_place)
        inc hl
        ld a,l
        and 1
        jr z,.alone                     ; nothing is held
        sbc hl,bc
        jr z,.whole_sector
        call write_held_record
.alone: ld hl,(chosen_buffer)
        bit 0,c
        jr nz,.at_once
        ld a,e
        sub WRITE_NEW
        jr nz,.at_once
        ld (held_place),bc
        ld de,held_record
        call copy_record
        jr finish_transfer

.at_once:
        call patch_sector
        jr finish_transfer

.whole_sector:
        dec hl
        ld (held_place),hl              ; NO_PLACE
        ld hl,held_record
        ld de,sector_data
        call copy_record
        ld hl,(chosen_buffer)
        call copy_record
        call store_sector
        jr finish_transfer

; Changes AF, HL.
write_held_record:
        push bc
        push de
        ld bc,(held_place)
        ld hl,NO_PLACE
        ld (held_place),hl
        ld hl,held_record
        call patch_sector
        ld hl,late_failure
        or (hl)
        ld (hl),a
        pop de
        pop bc
        ret

; Writes the record at HL to place BC, and keeps the other half of its sector.
; Out: A = 0 or TRANSFER_FAILED. Changes F, DE, HL.
patch_sector:
        push hl
        call cache_sector
        call cached_half
        ex de,hl
        pop hl
        or a
        ret nz
        call copy_record
        jp store_sector

; Out: BC = the place that has been chosen, and carry if a disk has it. Changes A, HL.
chosen_place:
        ld hl,chosen_record
        ld a,(hl)
        cp RECORDS_PER_TRACK
        ret nc
        dec hl
        ld b,(hl)
        dec hl
        or (hl)
        ld c,a
        ld a,b
        cp TRACKS
        ret

; Out: HL = the half of the sector's buffer for place BC. Changes F.
cached_half:
        ld hl,sector_data
        bit 0,c
        ret z
        ld hl,sector_data+RECORD_SIZE
        ret

; Copies from HL to DE, and leaves both past the record. Changes F.
copy_record:
        push bc
        ld bc,RECORD_SIZE
        ldir
        pop bc
        ret
