; Running one statement after another, and stopping.

; Runs the program on from IX, where a statement must end. Only FOR and GOSUB frames are on the
; stack here.
        PIN BASIC_RUN_ON-9
run_next:
        call peek
        jp nz,sn_error
        push ix
        pop hl

; The same from HL, which is at a 00 or a colon. Each statement of a program starts here, for a
; debugger to watch.
        ASSERT $ == BASIC_RUN_ON
run_on:
        ld (BASIC_STATEMENT_POINTER),hl
        call MON_BREAK_CHECK
        call nz,hold_for_key
        jp nz,break_statement
        ld a,(hl)
        cp ':'
        jr z,execute
        jp start_line

; Runs the line after the 00 at HL, or stops if there is none.
        ANYWHERE
start_line:
        ld de,-BASIC_COLUMN
        ex de,hl
        add hl,de
        ex de,hl
        jp nc,ready                     ; the typed line has ended
        inc hl
        ld a,(hl)
        inc hl
        or (hl)
        jr z,.program_ends
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        ld (BASIC_CURRENT_LINE),de
        jp execute
.program_ends:
        ld ix,(BASIC_STATEMENT_POINTER)
        jp end_here

; Runs the typed line.
        ANYWHERE
direct_line:
        ld hl,BASIC_INPUT_LINE-1
        ld (BASIC_STATEMENT_POINTER),hl
        jp execute

; Runs the statement that follows HL, and those after it.
        PIN BASIC_RUN_STATEMENT
execute:
        inc hl
        push hl
        pop ix
        ld hl,TEMPORARIES
        ld (TEMPORARY_POINTER),hl
        call statement
        jr run_next

; Runs the statement at IX. Its handler starts with the results of `peek` for what follows the
; keyword. One that returns with text left over gets a syntax error.
        ANYWHERE
statement:
        call peek
        ret z
        sub FIRST_TOKEN
        jp c,let_statement
        cp TOKEN_TAB-FIRST_TOKEN
        jp nc,sn_error
        ld hl,statements
        call table_entry
        push hl
        jp advance

; END
        ANYWHERE
end_statement:
        ret nz
        pop af
end_here:
        call remember_place
        jp ready

; STOP
        ANYWHERE
stop_statement:
        ret nz
        pop af
        jr break_here

; Stops so that CONT runs the current statement again. The stack is as for run_next.
break_statement:
        ld ix,(BASIC_STATEMENT_POINTER)
break_here:
        call remember_place
        call start_message
        ld hl,break_text
        jp report_place

        PIN BASIC_BREAK_TEXT
break_text:
        DB "BREAK",0

; Lets CONT go on from IX, unless that is in a typed line.
        ANYWHERE
remember_place:
        call current_line
        ret z
        ld (BASIC_CONT_LINE),hl
        ld (BASIC_CONT_POINTER),ix
        ret

; CONT
        ANYWHERE
cont_statement:
        ld hl,(BASIC_CONT_POINTER)
        ld a,h
        or l
        jp z,cn_error
        push hl
        pop ix
        ld hl,(BASIC_CONT_LINE)
        ld (BASIC_CURRENT_LINE),hl
        ret

; HL = the current line's number, with Z in direct mode. Keeps BC, DE.
        ANYWHERE
current_line:
        ld hl,(BASIC_CURRENT_LINE)
        ld a,h
        and l
        inc a
        ret

; Gives an ID error in direct mode. Keeps BC, DE, HL.
        PIN BASIC_NEED_PROGRAM
need_program:
        push hl
        call current_line
        pop hl
        ret nz
        jr id_error

; Prints " IN " and the current line's number, unless in direct mode.
        ANYWHERE
print_place:
        call current_line
        ret z
        push hl
        ld hl,in_text
        call print_text
        pop hl
        jp print_decimal

        PIN BASIC_IN_TEXT
in_text:
        DB " IN ",0

; HL = word A of the table at HL. Keeps BC, DE.
        ANYWHERE
table_entry:
        add a,a
        add a,l
        ld l,a
        adc a,h
        sub l
        ld h,a
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        ret

; Spends A times PAUSE_T_STATES. Keeps BC, DE, HL.
        ANYWHERE
dawdle:
        push bc
        ld b,6
.spin:
        djnz .spin
        pop bc
        dec a
        jr nz,dawdle
        ret

; In token order.
        ANYWHERE
statements:
        DW end_statement
        DW for_statement
        DW next_statement
        DW skip_statement               ; DATA
        DW MON_WARM_START               ; BYE
        DW input_statement
        DW dim_statement
        DW read_statement
        DW let_statement
        DW goto_statement
        DW run_statement
        DW if_statement
        DW restore_statement
        DW gosub_statement
        DW return_statement
        DW rem_statement
        DW stop_statement
        DW out_statement
        DW on_statement
        DW null_statement
        DW wait_statement
        DW def_statement
        DW poke_statement
        DW print_statement
        DW cont_statement
        DW list_statement
        DW clear_statement
        DW cload_statement
        DW csave_statement
        DW new_statement
        ASSERT $-statements == 2*(TOKEN_TAB-FIRST_TOKEN)
