; Finding files on tape, and listing them. All of it needs IY.

LEADER_LEAST_ZEROS EQU 10
HEADER_GAP      EQU 3                   ; spaces on each side of the type

; FI [unit]
        PIN MON_FILES_COMMAND
files_command:
        call first_argument
        call take_unit
        call send_files_heading
        call motor_on
.file:  call read_header
        call has_data_leader
        push af
        call nz,send_header
        call skip_data
        pop af
        call z,send_header
        jr .file

; Sends the header last read, as a line of the table. Changes AF, B, DE, HL.
send_header:
        ld a,MWA_FOUND_HEADER+HEADER_NAME
        call work_area_field
        ld b,HEADER_NAME_SIZE
.name:  ld a,(hl)
        inc hl
        call send
        djnz .name
        ld b,HEADER_GAP
        call send_spaces
        inc hl                          ; past the mark, to the type
        ld a,(hl)
        call send
        ld b,HEADER_GAP
        call send_spaces
        ld b,3                          ; the length, load address and go address
.word:  inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        call send_hex_word
        call send_space
        djnz .word
        jp send_newline

checksum_error:
        ld hl,checksum_error_text
        jp report_error

; Reads the next header into the work area. BASIC Revision B calls it. Changes AF, B.
        PIN MON_READ_HEADER
read_header:
        push hl
        push de
        push bc
        call read_leader
        ld a,MWA_FOUND_HEADER
        call work_area_field
        ld de,HEADER_SIZE
        ld c,STORE
        call read_blocks
        pop bc
        pop de
        pop hl
        ret

; Passes and checks the data that belongs to the header last read. BASIC Revision B calls it.
; Changes AF, DE.
        PIN MON_SKIP_DATA
skip_data:
        push bc
        ld c,DISCARD
        call read_data
        pop bc
        ret

; Changes AF, HL.
send_files_heading:
        ld hl,files_heading_text
        jp send_text

; Reads a checksum, and reports an error unless it is that of the bytes before it.
; Out: A = B = the checksum, and Z.
        PIN MON_READ_CHECKSUM
read_checksum:
        ld b,(iy+MWA_CHECKSUM)
        call read_tape_byte
        cp b
        jr nz,checksum_error
        ret

; Waits for the end of a leader, and clears the checksum. Any other byte starts the search again,
; so zeros in the middle of a file are not taken for one. Changes AF.
        PIN MON_READ_LEADER
read_leader:
        push bc
.restart:
        ld b,LEADER_LEAST_ZEROS+1       ; counts down, and rests at 1 once there are enough
.byte:  call read_tape_byte
        cp LEADER_END
        jr nc,.not_zero
        djnz .byte
        inc b
        jr .byte
.not_zero:
        jr nz,.restart
        djnz .restart
        pop bc
        jp clear_checksum
