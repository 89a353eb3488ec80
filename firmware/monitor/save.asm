; Saving a file on tape.

; SA name a b [unit]
        PIN MON_SAVE_COMMAND
save_command:
        call first_argument
        call take_name
        jp c,invalid_parameter
        call take_number
        ld (iy+MWA_HEADER+HEADER_LOAD_ADDRESS),e
        ld (iy+MWA_HEADER+HEADER_LOAD_ADDRESS+1),d
        push de
        call take_last_address
        jr save

; Saves a file whose name, type, load address and go address are in the header. Needs IY.
; Entered by a jump, with the return address and then the first address pushed.
; In: DE = the last address, HL = a unit or the end of the line.
; Out: HL just past the last address. Changes AF, B, DE.
        PIN MON_SAVE_BODY
save:
        call take_unit
        ex de,hl
        pop de
        inc hl
        or a
        sbc hl,de
        ld (iy+MWA_HEADER+HEADER_LENGTH),l
        ld (iy+MWA_HEADER+HEADER_LENGTH+1),h
        ld (iy+MWA_HEADER+HEADER_MARK),HEADER_EXIDY_MARK
        push de
        push hl
        call motor_on
        ld a,MWA_HEADER
        call work_area_field
        ld de,HEADER_SIZE
        call write_section
        pop de
        pop hl
        call write_section
        jp motor_off

; Reads the end of a range, which must be at HL and no lower than DE.
; Out: DE = the end; the rest as skip_delimiters. Changes B.
take_last_address:
        push de
        call take_number
        ex (sp),hl
        ex de,hl
        call compare_hl_de
        jp c,invalid_parameter
        ex de,hl
        pop hl
        jp skip_delimiters

; Takes the next block from the DE bytes that are left, and clears the checksum. Needs IY.
; BASIC Revision B calls it.
; Out: Z if none are left; else B = the block's size (0 for 256) and DE less that. Changes A.
        PIN MON_START_BLOCK
start_block:
        xor a
        ld (iy+MWA_CHECKSUM),a
        ld b,a
        or d
        jr nz,.whole
        ld b,e
        ld e,a
        or b
        ret
.whole: dec d
        or a
        ret
