; The commands that show, change and run memory. Like all handlers, they read the command line,
; need IY, and may change AF, BC, DE and HL.

ROWS_PER_HEADING EQU 16
END_OF_ENTRY    EQU '/'

; DU a [b]
        PIN MON_DUMP_COMMAND
dump_command:
        call send_newline
        call first_number
        jr nz,.range
        call send_address
        ld a,(de)
        jp send_spaced_byte

.range: push de
        call take_number
        pop hl
        ld a,l
        and 0F0h
        ld l,a
        ex de,hl                        ; DE runs up to HL

.heading:
        push hl
        ld hl,dump_heading_text
        call send_text
        pop hl
        ld b,ROWS_PER_HEADING
.row:   call abort_on_break
        call send_address
.byte:  ld a,(de)
        call send_spaced_byte
        call compare_hl_de
        jp z,send_newline
        inc de
        ld a,e
        and 0Fh
        jr z,.row_done
        and 3                           ; a wider gap after each four
        call z,send_space
        jr .byte
.row_done:
        call send_newline
        djnz .row
        jr .heading

; Out: Z if HL = DE, C if HL is lower. Changes A.
compare_hl_de:
        ld a,h
        sub d
        ret nz
        ld a,l
        sub e
        ret

; EN a
        PIN MON_ENTER_COMMAND
enter_command:
        call send_newline
        call first_number
.line:  call send_address
        call read_line
        call first_word
.byte:  jr z,.line
        cp END_OF_ENTRY
        ret z
        push de
        call take_number
        ex (sp),hl
        ld (hl),e
        inc hl                          ; the flags are still take_number's
        ex de,hl
        pop hl
        jr .byte

; MO a b c, or MO a c Sn. It copies upward, so that an overlap fills.
        PIN MON_MOVE_COMMAND
move_command:
        call first_number
        push de
        call take_number
        push de
        cp 'S'
        jr z,.counted

        call take_number
        pop hl
        pop bc
        or a
        sbc hl,bc
        jp c,invalid_parameter
        push bc
        ld b,h
        ld c,l
        jr .copy

.counted:
        call step_past_delimiters
        call take_number
        ld b,d
        ld c,e
        pop de

.copy:  pop hl                          ; to DE, one byte more than BC
        inc bc
        ldir
        ret

; GO a. The program's RET goes to this handler's caller.
; The program gets HL = a, and DE at the rest of the line.
        PIN MON_GO_COMMAND
go_command:
        call first_argument
        call take_digits
        ex de,hl
        jp (hl)
