; The BDOS's functions. Each takes E or DE, may change AF, BC, DE and HL, and answers in A.

TAB_STOPS       EQU 8
END_OF_TEXT     EQU '$'
VERSION         EQU 22h
DIRECT_STATUS   EQU 0FEh
DIRECT_INPUT    EQU 0FFh

; In: C = the function. Out: A = L = its answer, and B = H = 0. Changes F, C, DE.
dispatch:
        ld (callers_stack),sp
        ld sp,BDOS_END
        ld a,c
        cp FUNCTION_COUNT
        jr nc,refuse_function
        ld hl,.answer
        push hl
        ld hl,functions
        ld b,0
        add hl,bc
        add hl,bc
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        ld c,e                          ; where the BIOS takes a character
        jp (hl)
.answer:
        ld l,a
        ld h,0
        ld b,h
        ld sp,(callers_stack)
        or a
        ret

functions:
        DW program_ended                ; 0
        DW read_and_echo                ; 1
        DW print_character              ; 2
        DW reader_in                    ; 3
        DW punch_out                    ; 4
        DW list_out                     ; 5
        DW direct_console               ; 6
        DW get_io_byte                  ; 7
        DW set_io_byte                  ; 8
        DW print_text                   ; 9
        DW edit_line                    ; 10
        DW console_status               ; 11
        DW get_version                  ; 12
FUNCTION_COUNT  EQU ($-functions)/2

; Says that function C is not here, and ends the program.
refuse_function:
        ld hl,refusal_text
        call MON_SEND_TEXT
        ld a,c
        call MON_SEND_HEX_BYTE
        ld a,'H'
        call MON_SEND
        call MON_SEND_NEWLINE
        jp call_refused

refusal_text:   DB CHAR_CR,"NO DISK: CANNOT DO CP/M CALL ",0

; Of the control codes, only those that lay out text are echoed.
read_and_echo:
        call console_in
        ld c,a
        cp ' '
        jr nc,.echo
        cp CHAR_CR
        jr z,.echo
        cp CHAR_BACKSPACE
        ret c
        cp CHAR_LF+1
        ret nc
.echo:  push af
        call print_character
        pop af
        ret

; Sends C to the console, with a tab as spaces, and counts columns. Changes AF, C.
print_character:
        ld a,c
        cp CHAR_TAB
        jr nz,print_plainly
        ld c,' '
.space: call print_plainly
        and TAB_STOPS-1
        jr nz,.space
        ret

; Sends C and counts columns.
; Out: A = the column. Changes F.
print_plainly:
        call console_out
        push hl
        ld hl,column
        inc (hl)
        cp ' '
        jr nc,.counted
        dec (hl)
        jr z,.counted
        cp CHAR_BACKSPACE
        jr nz,.other
        dec (hl)
.other: cp CHAR_CR
        jr nz,.counted
        ld (hl),0
.counted:
        ld a,(hl)
        pop hl
        ret

; Reads a key without waiting, or 0; or gives the status; or sends E as it is.
direct_console:
        ld a,e
        cp DIRECT_STATUS
        jp c,console_out
        jp z,console_status
        call console_status
        ret z
        jp console_in

set_io_byte:
        ld a,e
        ld (IO_BYTE),a

get_io_byte:
        ld a,(IO_BYTE)
        ret

print_text:
        ld a,(de)
        cp END_OF_TEXT
        ret z
        ld c,a
        call print_character
        inc de
        jr print_text

get_version:
        ld a,VERSION
        ret
