; The published entry points of statements. HL is at the arguments, with Z set if there are none.
; Those that return leave HL after the arguments.

; LET
        PIN BASIC_LET
        call with_text
        jp let_statement

; PRINT
        PIN BASIC_PRINT
        call with_text
        jp print_statement

; POKE
        PIN BASIC_POKE
        call with_text
        jp poke_statement

; RESTORE
        PIN BASIC_RESTORE
        call with_text
        jp restore_statement

; GOTO. It returns HL = the 00 before that line, for BASIC_RUN_ON. The text may be anywhere, so the
; search is always from the top.
        PIN BASIC_GOTO
        call parse_decimal
        call find_line
        jp nc,ul_error
        dec hl
        ret

; NEW. It returns, as `reset` does.
        PIN BASIC_NEW
        ret nz
        jp erase_program

; RUN. With no line it only does `reset`, which returns HL for BASIC_RUN_ON.
        PIN BASIC_RUN
        jp run_entry

        ANYWHERE
run_entry:
        jp z,reset
        call parse_decimal
        jp run_from_line

; LIST, which does not return.
        PIN BASIC_LIST
        push hl
        pop ix
        jp list_statement

; STOP and END. They return only if Z is clear, and then keep everything.
        PIN BASIC_STOP
        jr stop_entry

        PIN BASIC_END
        ret nz
        push hl
        pop ix
        jp end_statement

stop_entry:
        ret nz
        push hl
        pop ix
        jp stop_statement
