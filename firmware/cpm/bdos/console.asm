; Functions 1-12. Each takes E (also in C) or DE, may change AF, BC, DE and HL, and answers in A.

TAB_STOPS       EQU 8
VERSION         EQU 22h
DIRECT_STATUS   EQU 0FEh
DIRECT_INPUT    EQU 0FFh

; Of the control codes, only those that lay out text are echoed.
read_and_echo:
        call read_key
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
        call send_character
        cp ' '
        jr c,.control
        ld a,(column)
        inc a
.count: ld (column),a
        ret
.control:
        sub CHAR_CR
        jr z,.count
        cp CHAR_BACKSPACE-CHAR_CR
        ld a,(column)
        ret nz
        or a
        ret z
        dec a
        jr .count

; Reads a key without waiting, or 0; or gives the status; or sends E as it is.
direct_console:
        ld a,e
        cp DIRECT_STATUS
        jp c,bios_console_out
        jp z,key_status
        call key_status
        ret z
        jp read_key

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

column:         DB 0                    ; of the console, for tabs and erasing
