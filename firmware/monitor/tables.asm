; The commands, the drivers' letters, the texts, and small helpers.

NAMED   MACRO text,routine
        DB text
        DW routine
        ENDM

command_table:
        NAMED "BA",batch_command
        NAMED "CR",create_command
        NAMED "DU",dump_command
        NAMED "EN",enter_command
        NAMED "FI",files_command
        NAMED "GO",go_command
        NAMED "LI",list_command
        NAMED "LO",load_command
        NAMED "MO",move_command
        NAMED "OV",abort
        NAMED "PP",pac_command
        NAMED "SA",save_command
        NAMED "SE",set_command
        NAMED "TE",test_command
        DB 0

output_drivers:
        NAMED "V",MON_VIDEO
        NAMED "P",MON_PARALLEL_OUT
        NAMED "S",MON_SERIAL_OUT
        NAMED "L",centronics
        DB 0

input_drivers:
        NAMED "K",MON_KEYBOARD
        NAMED "P",MON_PARALLEL_IN
        NAMED "S",MON_SERIAL_IN
        DB 0

banner_text:            DB "SORC MONITOR",CHAR_CR,"RAM 0000-",0
error_text:             DB "ERROR - ",0
invalid_parameter_text: DB "INVALID PARAMETER",0
dump_heading_text:      DB CHAR_CR,"ADDR   0  1  2  3   4  5  6  7   8  9  A  B   C  D  E  F"
                        DB CHAR_CR,CHAR_CR,0
invalid_command_text:   DB "INVALID COMMAND",0
files_heading_text:     DB CHAR_CR,CHAR_CR,"NAME   FILE BLCK ADDR GOADDRS",CHAR_CR,CHAR_CR,0
checksum_error_text:    DB "TAPE CRC ERROR",0

invalid_command:
        ld hl,invalid_command_text
        jp report_error

; Reads a driver's letter or address, which must be at HL.
; In: DE = the table of letters. Out: DE = the driver. Changes AF, B, HL.
take_driver:
        ld a,(de)
        or a
        jp z,take_number
        inc de
        cp (hl)
        jr z,.found
        inc de
        inc de
        jr take_driver
.found: ex de,hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        ret

; In: A = an offset. Needs IY.
; Out: HL = that place in the work area. Changes AF.
work_area_field:
        push iy
        pop hl
        add a,l
        ld l,a
        ret nc
        inc h
        ret

; The rest of find_work_area, which jumps here with the caller's HL and AF on the stack. The address
; takes the place of that HL, and so reaches IY with no third register saved.
; In: HL = the top of RAM.
work_area_from_top:
        ld a,l
        sub MWA_BELOW_TOP
        ld l,a
        jr nc,.in_page
        dec h
.in_page:
        ld a,5                          ; programs that draw take their pace from this call
.pace:  dec a
        jp nz,.pace
        pop af
        ex (sp),hl
        pop iy
        ret

; Changes A.
send_space:
        ld a,' '
        jp send

; Waits HL times DELAY_T_STATES, or 65536 times for 0.
; Out: A = HL = 0, and Z.
delay:  dec hl
        ld a,h
        or l
        jr nz,delay
        ret
