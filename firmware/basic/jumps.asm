; RUN, GOTO, GOSUB, RETURN, ON and IF, and the statements that are passed over.
;
; GOSUB leaves five bytes on the stack: from the top, TOKEN_GOSUB, the line and the text pointer.

; Clears the variables and runs from line 0: the go address of a tape that starts itself.
        PIN BASIC_AUTORUN
autorun:
        ld de,0
        jp run_from_line

; RUN [line]
        ANYWHERE
run_statement:
        jr nz,.numbered
        call reset
        jp run_on
.numbered:
        call parse_line_number

; Clears the variables and runs from line DE.
run_from_line:
        call reset
        call find_line
        call enter_line
        jp run_next

; GOSUB line
        ANYWHERE
gosub_statement:
        call need_stack
        pop bc                          ; the frame goes under the return address
        push ix
        ld hl,(BASIC_CURRENT_LINE)
        push hl
        ld a,TOKEN_GOSUB
        push af
        inc sp
        push bc

; GOTO line. A later line is sought from here on, and any other from the start.
goto_statement:
        call parse_line_number
        ld hl,(BASIC_CURRENT_LINE)
        call compare_hl_de
        ld hl,(BASIC_PROGRAM_POINTER)
        jr nc,.seek
        call rem_statement
        push ix
        pop hl
        inc hl
.seek:
        call find_line_from

; Makes the line at HL the next to run, given the flags from find_line.
enter_line:
        jp nc,ul_error
        dec hl
        push hl
        pop ix
        ret

; RETURN. Loops that the subroutine left open are dropped. A typed line is not resumed, since INPUT
; may have read over it.
return_statement:
        ret nz
        ld hl,2
        add hl,sp
        ld de,FOR_FRAME_SIZE
.frame:
        ld a,(hl)
        cp TOKEN_GOSUB
        jr z,.found
        add hl,de
        cp TOKEN_FOR
        jr z,.frame
        jp rg_error
.found:
        pop bc
        inc hl
        ld sp,hl
        pop hl
        ld (BASIC_CURRENT_LINE),hl
        pop ix
        call current_line
        jp z,ready
        push bc

; DATA: moves IX to the end of the statement. Keeps BC, DE, HL.
skip_statement:
        ld a,(ix+0)
        or a
        ret z
        cp ':'
        ret z
        inc ix
        cp CHAR_QUOTE
        jr nz,skip_statement
.quoted:
        ld a,(ix+0)
        or a
        ret z
        inc ix
        cp CHAR_QUOTE
        jr nz,.quoted
        jr skip_statement

; ON n GOTO lines, ON n GOSUB lines
on_statement:
        call byte_argument
        ld b,a
        call peek
        ld c,a
        cp TOKEN_GOTO
        jr z,.choose
        cp TOKEN_GOSUB
        jp nz,sn_error
.choose:
        inc ix
        djnz .pass
        ld a,c
        cp TOKEN_GOTO
        jr z,goto_statement
        jp gosub_statement
.pass:
        call parse_line_number
        cp ','
        jr z,.choose
        ret

; IF condition THEN line, IF condition THEN statements, IF condition GOTO line
        ANYWHERE
if_statement:
        call expression
        call need_number
        ld a,TOKEN_GOTO
        call accept
        ld a,TOKEN_THEN
        call nz,expect
        ld a,(BASIC_ACCUMULATOR+3)
        or a
        jr z,rem_statement
        call peek_digit
        jp c,goto_statement
        jp statement

; REM: moves IX to the end of the line. Keeps DE.
rem_statement:
        push ix
        pop hl
        xor a
.next:
        cp (hl)
        inc hl
        jr nz,.next
        dec hl
        push hl
        pop ix
        ret
