; CSAVE and CLOAD. What follows either keyword is not tokenized.

BASIC_FILE_TYPE         EQU 0C2h
ARRAY_MARK              EQU 0D2h
ARRAY_MARK_COUNT        EQU 4

; CSAVE name [unit], CSAVE*unit array
        ANYWHERE
csave_statement:
        cp '*'
        jp z,save_array
        call MON_FIND_WORK_AREA
        push iy
        pop de
        call copy_tape_arguments
        push ix
        call name_file
        push hl
        call describe_program
        pop hl
        ld bc,.saved
        push bc
        ld bc,(BASIC_PROGRAM_POINTER)
        push bc
        jp MON_SAVE
.saved:
        pop ix
        ret

; Names the file to save after the first word of the Monitor's command line, and clears the rest of
; its header. Returns HL = the next word.
        ANYWHERE
name_file:
        push iy
        pop hl
        ld de,MWA_HEADER+HEADER_SIZE
        add hl,de
        ld bc,HEADER_SIZE
        call clear_below
        ex de,hl
        push iy
        pop hl
        ld b,HEADER_NAME_SIZE
.letter:
        ld a,' '
        cp (hl)
        jr nc,.store
        ld a,(hl)
        inc hl
.store:
        ld (de),a
        inc de
        djnz .letter
        ld a,' '
.excess:
        cp (hl)
        jp nc,MON_SKIP_DELIMITERS
        inc hl
        jr .excess

; Puts the program's type and start in the header. Returns DE = the last byte to save, which is
; the one after the final link.
        ANYWHERE
describe_program:
        ld (iy+MWA_HEADER+HEADER_TYPE),BASIC_FILE_TYPE
        ld hl,(BASIC_PROGRAM_POINTER)
        ld (iy+MWA_HEADER+HEADER_LOAD_ADDRESS),l
        ld (iy+MWA_HEADER+HEADER_LOAD_ADDRESS+1),h
        ld de,(BASIC_VARIABLES_POINTER)
        ld hl,(BASIC_ARRAYS_END_POINTER)
        call compare_hl_de
        ret nz
        ld (hl),0                       ; no variable has set it
        ret

; CLOAD[G] [name] [unit], CLOAD*unit array. The Monitor is given the same line as LO or LOG.
        ANYWHERE
cload_statement:
        cp '*'
        jp z,load_array
        call MON_FIND_WORK_AREA
        push iy
        pop hl
        ld (hl),'L'
        inc hl
        ld (hl),'O'
        inc hl
        cp 'G'
        jr nz,.arguments
        ld a,(ix-1)
        cp TOKEN_CLOAD
        jr nz,.arguments
        ld (hl),'G'
        inc hl
        inc ix
.arguments:
        ld (hl),' '
        inc hl
        ex de,hl
        call copy_tape_arguments
        call erase_program
        call MON_LOAD_COMMAND
        call measure_loaded
        call start_message
        jp recover

; Takes a program that the Monitor has loaded, and does `recover`.
        PIN BASIC_TAKE_LOADED
        call measure_loaded
        call newline
        jp recover

; Puts the start of the variables after the file that was last read from tape.
        ANYWHERE
measure_loaded:
        call MON_FIND_WORK_AREA
        ld e,(iy+MWA_FOUND_HEADER+HEADER_LENGTH)
        ld d,(iy+MWA_FOUND_HEADER+HEADER_LENGTH+1)
        ld hl,BASIC_PROGRAM_START       ; wherever the file loaded, as in Exidy BASIC
        add hl,de
        ld (BASIC_VARIABLES_POINTER),hl
        ret

; Copies the rest of the statement to DE, in the Monitor's command line: in capitals, without
; quotes, and ended by CR.
        ANYWHERE
copy_tape_arguments:
        ld b,MWA_LINE_SIZE-5            ; room for "LOG " and the CR
.character:
        ld a,(ix+0)
        or a
        jr z,.end
        cp ':'
        jr z,.end
        inc ix
        cp CHAR_QUOTE
        jr z,.character
        call upper_case
        ld (de),a
        inc de
        djnz .character
        jp sn_error
.end:
        ld a,CHAR_CR
        ld (de),a
        ret

; Writes the marks and the values of the array named after the * at IX.
        ANYWHERE
save_array:
        call start_array_tape
        ld b,ARRAY_MARK_COUNT
.mark:
        ld a,ARRAY_MARK
        call MON_SERIAL_OUT
        djnz .mark
.byte:
        ld a,(hl)
        call MON_SERIAL_OUT
        inc hl
        call compare_hl_de
        jr c,.byte
        jp MON_MOTOR_OFF

; Waits for the marks, then reads the values of the array named after the * at IX.
        ANYWHERE
load_array:
        call start_array_tape
.seek:
        ld b,ARRAY_MARK_COUNT
.mark:
        call MON_SERIAL_IN
        jr z,.break
        cp ARRAY_MARK
        jr nz,.seek
        djnz .mark
.byte:
        call MON_SERIAL_IN
        jr z,.break
        ld (hl),a
        inc hl
        call compare_hl_de
        jr c,.byte
        jp MON_MOTOR_OFF
.break:
        call MON_MOTOR_OFF_NOW
        call MON_KEYBOARD
        pop af
        jp break_statement

; Reads "*unit array" at IX and starts that unit. Returns HL = the values and DE = their end.
        ANYWHERE
start_array_tape:
        inc ix
        call parse_line_number
        ld a,e
        cp 2
        jr z,.unit
        ld a,1
.unit:
        push af
        call parse_name
        call need_number
        call find_array
        jp nz,fc_error
        call array_values
        pop bc
        jp MON_MOTOR_ON
