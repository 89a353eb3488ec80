; The selected drive's blocks: which are free, and where their records lie.

; Changes B, HL.
free_all_blocks:
        ld hl,(allocation)
        ld (hl),DIRECTORY_BITS
        ld b,ALLOCATION_SIZE-1
.clear: inc hl
        ld (hl),0
        djnz .clear
        ret

; These two mark the blocks of the entry at IY. They change AF, BC, DE and HL.
take_entry_blocks:
        ld c,0FFh
        jr mark_entry_blocks

free_entry_blocks:
        ld c,0

mark_entry_blocks:
        ld a,FCB_BLOCKS
        call entry_field
        ld b,BLOCK_SLOTS
.next:  ld a,(hl)
        call mark_block
        inc hl
        djnz .next
        ret

; Passes over a number that no file can have, as in an empty slot or a damaged entry.
; In: A = the block; C = FF to take it, or 0 to free it. Changes AF, DE.
mark_block:
        cp DIRECTORY_BLOCKS
        ret c
        cp BLOCKS
        ret nc
        push hl
        push bc
        ld e,a
        and 7
        ld b,a
        inc b
        ld a,1
.bit:   rrca
        djnz .bit
        ld d,b
        ld b,a
        srl e
        srl e
        srl e
        ld hl,(allocation)
        add hl,de
        ld a,(hl)
        xor c
        and b
        xor (hl)
        ld (hl),a
        pop bc
        pop hl
        ret

; Out: A = the free block nearest to the directory, and carry; or no carry. Changes C, HL.
find_free_block:
        ld hl,(allocation)
        ld c,0
.byte:  ld a,(hl)
        inc a
        jr nz,.found
        inc hl
        ld a,c
        add a,8
        ld c,a
        jr .byte
        ASSERT BLOCKS % 8 != 0          ; so the last byte is never full
.found: ld a,(hl)
        dec c
.bit:   inc c
        add a,a
        jr c,.bit
        ld a,c
        cp BLOCKS
        ret

; Tells the BIOS what to transfer.
; In: A = the block, C = the record in it, DE = the buffer. Changes AF, BC, DE, HL.
aim_at_record:
        ASSERT RECORDS_PER_TRACK == 2*RECORDS_PER_BLOCK
        srl a
        jr nc,.track
        set BLOCK_SHIFT,c
.track: ld b,0
        push de
        push bc
        add a,RESERVED_TRACKS
        ld c,a
        call bios_set_track
        pop bc
        call bios_set_record
        pop bc
        jp bios_set_buffer

; Out: NZ if the sector was bad and the user said to go on. Changes A, BC, DE, HL.
read_aimed_record:
        call bios_read
        jr check_transfer

; In: C = the kind of write. Out: as read_aimed_record.
write_aimed_record:
        call bios_write
        cp TRANSFER_PROTECTED
        jp z,read_only_disk_error

check_transfer:
        or a
        ret z
        call bad_sector_error
        or TRANSFER_FAILED
        ret
