; Running one statement after another, and stopping.

; Runs the program on from IX, which is at a 00 or a colon. Only FOR and GOSUB frames are on the
; stack here.
        PIN BASIC_RUN_ON-3
run_next:
        push ix
        pop hl

; The same from HL. A debugger can watch this address: each statement of a program starts here.
        ASSERT $ == BASIC_RUN_ON
run_on:
        push hl
        pop ix
        call peek
        jp nz,sn_error
        ld (BASIC_STATEMENT_POINTER),ix
        call break_requested
        jr c,break_here
        ld a,(ix+0)
        or a
        jr nz,execute
        push ix
        pop hl
        inc hl
        ld de,BASIC_COLUMN
        call compare_hl_de
        jr c,.typed_line_ends
        call next_line
        jr z,end_here
        inc hl
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        ld (BASIC_CURRENT_LINE),de
        push hl
        pop ix
        jr execute
.typed_line_ends:
        jp ready

; Runs the typed line that follows IX.
direct_line:
        ld (BASIC_STATEMENT_POINTER),ix

; Runs the statement that follows IX, and those after it.
execute:
        inc ix
        call forget_temporaries
        call statement
        jr run_next

; Runs the statement at IX. Its handler starts with the results of `peek` for what follows the
; keyword. One that returns with text left over gets a syntax error.
statement:
        call peek
        ret z
        sub FIRST_TOKEN
        jp c,let_statement
        cp TOKEN_TAB-FIRST_TOKEN
        jp nc,sn_error
        ld hl,statements
        call paced_handler
        push hl
        jp advance

; END
end_statement:
        ret nz
        pop af
end_here:
        call remember_place
        jp ready

; STOP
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

break_text:
        DB "BREAK",0

; Lets CONT go on from IX, unless that is in a typed line.
remember_place:
        call current_line
        ret z
        ld (BASIC_CONT_LINE),hl
        ld (BASIC_CONT_POINTER),ix
        ret

; CONT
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
current_line:
        ld hl,(BASIC_CURRENT_LINE)
        ld a,h
        and l
        inc a
        ret

; HL = the routine in row A of the table at HL, after that row's pause. Games time themselves by
; how long statements take, so whatever is quicker here than in Exidy BASIC waits out the
; difference. Keeps BC, DE.
paced_handler:
        push de
        ld e,a
        ld d,0
        add hl,de
        add hl,de
        add hl,de
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ld a,(hl)
        ex de,hl
        pop de

; Spends A times PAUSE_T_STATES. Keeps BC, DE, HL.
dawdle:
        sub 1
        ret c
        push bc
        ld b,6
.spin:
        djnz .spin
        pop bc
        jr dawdle

statements:
        HANDLER end_statement,0
        HANDLER for_statement,0
        HANDLER next_statement,0
        HANDLER skip_statement,0        ; DATA
        HANDLER MON_WARM_START,0        ; BYE
        HANDLER input_statement,0
        HANDLER dim_statement,0
        HANDLER read_statement,0
        HANDLER let_statement,0
        HANDLER goto_statement,0
        HANDLER run_statement,0
        HANDLER if_statement,0
        HANDLER restore_statement,0
        HANDLER gosub_statement,0
        HANDLER return_statement,0
        HANDLER rem_statement,0
        HANDLER stop_statement,0
        HANDLER out_statement,0
        HANDLER on_statement,0
        HANDLER null_statement,0
        HANDLER wait_statement,0
        HANDLER def_statement,0
        HANDLER poke_statement,0
        HANDLER print_statement,0
        HANDLER cont_statement,0
        HANDLER list_statement,0
        HANDLER clear_statement,0
        HANDLER cload_statement,0
        HANDLER csave_statement,0
        HANDLER new_statement,0
        ASSERT $-statements == 3*(TOKEN_TAB-FIRST_TOKEN)
