; What saving, loading and listing share. All of it needs IY.
;
; A file is two sections, its header and its data. A section is a leader and then blocks of up to
; 256 bytes, each followed by its checksum.

DISCARD         EQU 0
STORE           EQU 1

; Writes a section of the DE bytes at HL.
; Out: HL just past them. Changes AF, B, DE.
write_section:
        call write_leader
.block: call start_block
        ret z
.byte:  ld a,(hl)
        inc hl
        call serial_out
        djnz .byte
        call write_checksum
        jr .block

; Reads the data that belongs to the header last read.
; In: C = STORE to put it at HL, or DISCARD. Changes AF, B, DE, HL.
read_data:
        ld e,(iy+MWA_FOUND_HEADER+HEADER_LENGTH)
        ld d,(iy+MWA_FOUND_HEADER+HEADER_LENGTH+1)
        call has_data_leader
        call nz,read_leader

; Reads and checks DE bytes in blocks.
; In: C = STORE to put them at HL, or DISCARD. Changes AF, B, DE, HL.
read_blocks:
        call start_block
        ret z
.byte:  call read_tape_byte
        bit 0,c
        jr z,.next
        ld (hl),a
        inc hl
.next:  djnz .byte
        call read_checksum
        jr read_blocks

; Waits for a byte, or aborts on a break key.
; Out: A. Changes F.
read_tape_byte:
        call serial_in
        ret nz
        jp abort

; A Processor Technology file has no second leader, and so leaves no time to print before its data.
; Out: Z if the header last read is of that kind. Changes A.
has_data_leader:
        ld a,(iy+MWA_FOUND_HEADER+HEADER_MARK)
        or a
        ret

; Copies a file's name, if one is at HL, to the header, cut or padded to fit.
; Out: NZ. C if there is no name; else NC, with HL at the next argument. Changes A, B, DE.
take_name:
        ld a,(hl)
        cp 'A'
        ret c
        ex de,hl
        ld a,MWA_HEADER+HEADER_NAME
        call work_area_field
        ld b,HEADER_NAME_SIZE
.next:  ld (hl),' '
        ld a,(de)
        cp FIRST_IN_WORD
        jr c,.padded
        ld (hl),a
        inc de
.padded:
        inc hl
        djnz .next
        ex de,hl
        call next_argument
        or 1
        ret

; Reads a unit's number, if one is at HL.
; Out: B = the unit, or 1; the rest as skip_delimiters.
take_unit:
        ld b,1
        call skip_delimiters
        ret z
        push de
        call take_number
        ld b,e
        pop de
        ret
