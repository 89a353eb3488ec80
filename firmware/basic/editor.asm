; Taking commands, and keeping the program's lines in order.

; Prints READY, then stores or runs each line that is typed. Loops and subroutines that are open
; stay on the stack.
        PIN BASIC_READY
ready:
        call start_message
        ld hl,ready_text
        call print_text
        jr take_command

; The same without READY.
        PIN BASIC_TAKE_COMMANDS
take_command:
        ld hl,DIRECT_MODE
        ld (BASIC_CURRENT_LINE),hl
        call read_line
        jr c,take_command
        ld ix,BASIC_INPUT_LINE
        call peek
        or a
        jr z,take_command
        call peek_digit
        jr c,edit_line
        call tokenize
        jp direct_line

; Stores the numbered line at IX in the program, or deletes it if it has no text. Room is checked
; first, so that a line which does not fit changes nothing.
edit_line:
        call parse_line_number
        push de
        call tokenize
        pop de
        push de
        push bc
        call find_line
        pop bc
        inc c
        dec c
        jr nz,.has_text
        jp nc,ul_error
.has_text:
        push af
        call forget_variables
        pop af
        push bc
        push af
        ld de,0
        call c,line_size
        ld a,c
        or a
        call nz,need_line_room
        pop af
        call c,delete_line
        pop bc
        pop de
        ld a,c
        or a
        call nz,insert_line
        ld hl,(BASIC_ARRAYS_END_POINTER)
        ld (BASIC_VARIABLES_POINTER),hl
        jp relink

; DE = the size of the line at HL. Keeps BC, HL.
        ANYWHERE
line_size:
        call next_line
        ex de,hl
        or a
        sbc hl,de
        ex de,hl
        ret

; Clears the variables and the stack, rebuilds the links and takes commands.
        PIN BASIC_RELINK
relink:
        call reset

; Rebuilds the links from the line after HL, and takes commands.
        ASSERT $ == BASIC_RELINK_FROM
        inc hl
        call link_lines
        jp take_command

; Prints READY, then does `relink`.
        PIN BASIC_RECOVER
recover:
        ld hl,ready_text
        call print_text
        jp relink

; Rebuilds the link of each line from the one at HL. Only a link of 0000 is believed.
        ANYWHERE
link_lines:
        call next_line
        ret z
        push hl
        inc hl
        inc hl
        inc hl
        inc hl
        xor a
        ld b,a
        ld c,a
        cpir
        ex de,hl
        pop hl
        ld (hl),e
        inc hl
        ld (hl),d
        ex de,hl
        jr link_lines

; DE = the link of the line at HL, with Z at the end of the program. Keeps BC, HL.
        ANYWHERE
next_line:
        ld e,(hl)
        inc hl
        ld d,(hl)
        dec hl
        ld a,d
        or e
        ret

; HL = the first line whose number is DE or more, or the final link; C if it is DE.
; find_line_from starts at the line at HL. Both keep DE.
        ANYWHERE
find_line:
        ld hl,(BASIC_PROGRAM_POINTER)
find_line_from:
        ld b,d
        ld c,e
.line:
        call next_line
        jr z,.done
        push hl
        inc hl
        inc hl
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        sbc hl,bc
        pop hl
        ex de,hl
        jr c,.line
        ex de,hl
        jr nz,.done
        scf
.done:
        ld d,b
        ld e,c
        ret
