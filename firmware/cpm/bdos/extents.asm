; An FCB holds a copy of one extent's directory entry. These routines move it from extent to extent,
; and may change AF, BC, DE, HL and IY.

; Flags in the FCB's module byte. A program that clears the byte has its FCB saved by the next close.
UNCHANGED_BIT   EQU 7
ABSENT_BIT      EQU 6                   ; the directory has no entry for this extent

; In: B = the module, C = the extent. Out: carry if the one that it held could not be saved.
move_to_extent:
        ld a,(ix+FCB_MODULE)
        and 0FFh-(1<<UNCHANGED_BIT)     ; an absent one is looked for again
        xor b
        ld l,a
        ld a,(ix+FCB_EXTENT)
        xor c
        or l
        ret z
        push bc
        call save_extent
        pop bc
        ret c
        ld (ix+FCB_EXTENT),c
        ld (ix+FCB_MODULE),b
        call find_extent
        jr nc,load_extent
        call empty_extent
        ld c,(1<<UNCHANGED_BIT)+(1<<ABSENT_BIT)
        jr set_extent_flags

; Copies the entry in hand to the FCB. Out: A = its code, and no carry.
load_extent:
        ld a,FCB_NAME
        call entry_field
        ld bc,ENTRY_SIZE-FCB_NAME
        ldir

mark_unchanged:
        ld c,1<<UNCHANGED_BIT

; In: C = the flags. Out: as load_extent.
set_extent_flags:
        ld a,(ix+FCB_MODULE)
        and POSITION_MASK
        or c
        ld (ix+FCB_MODULE),a
        jp entry_code

; Leaves the FCB with no records and no blocks.
empty_extent:
        ld a,FCB_COUNT
        call entry_field
        xor a
        ld (ix+FCB_SPARE),a
        ld b,ENTRY_SIZE-FCB_COUNT
.clear: ld (de),a
        inc de
        djnz .clear
        ret

; Gives the FCB's extent an empty entry. Out: A = its code; or NOT_FOUND and carry if none is free.
create_extent:
        call check_drive_is_writable
        call start_full_scan
.next:  call next_entry
        jr c,answer_not_found
        ld a,(iy+FCB_DRIVE)
        cp FREE_ENTRY
        jr nz,.next
        call empty_extent
        ld c,0
        call set_extent_flags
        xor a
        call entry_field
        ex de,hl
        ld bc,ENTRY_SIZE
        ldir
        ld a,(user)
        ld (iy+FCB_DRIVE),a
        call count_entry
        call write_directory_record
        jr mark_unchanged

answer_not_found:
        scf
        sbc a,a
        ret

; Brings the directory up to date with the FCB. Another FCB may have added blocks to the same extent,
; so each side gets those that it lacks.
; Out: A = the entry's code; or NOT_FOUND and carry if it is gone, or has other blocks.
save_extent:
        xor a
        bit UNCHANGED_BIT,(ix+FCB_MODULE)
        ret nz
        call find_extent
        jr c,answer_not_found
        ld a,FCB_COUNT
        call entry_field
        ld a,(de)
        xor (hl)
        ld c,a                          ; not 0 once the entry has changed
        ld a,(de)
        ld (hl),a
        ld b,BLOCK_SLOTS
.slot:  inc hl
        inc de
        ld a,(de)
        cp (hl)
        jr z,.next
        or a
        jr z,.from_entry
        ld c,a
        ld a,(hl)
        or a
        jr nz,answer_not_found
        ld (hl),c
.from_entry:
        ld a,(hl)
        ld (de),a
.next:  djnz .slot
        ld a,c
        or a
        call nz,write_directory_record
        call take_entry_blocks          ; a reset since they were written has freed them
        jp entry_code
