; Sharing out RAM, and making room in it. From the bottom up it holds the program, variables,
; arrays, free space, the stack and string space.

FINAL_LINK_SIZE         EQU 2
LINE_OVERHEAD           EQU 5           ; link, number and the closing 00
LEAST_FREE              EQU STACK_MARGIN+24 ; enough to type another CLEAR

; Clears the variables, strings and stack, and rewinds DATA. Returns HL = the 00 before the program.
        PIN BASIC_RESET
reset:
        call forget_variables
        ld hl,(BASIC_MEMORY_TOP)
        ld (BASIC_FREE_STRING_TOP),hl
        call rewind_data

; Drops all that is on the stack but the return address, so CONT can no longer work. Keeps DE, HL.
reset_stack:
        pop af
        ld sp,(BASIC_STACK_TOP)
        ld bc,0
        ld (BASIC_CONT_POINTER),bc
        push bc                         ; no frame has this tag, so a search ends here
        push af
        ret

; Drops every variable and array. Keeps BC, DE, HL.
        ANYWHERE
forget_variables:
        push hl
        ld hl,(BASIC_VARIABLES_POINTER)
        ld (BASIC_ARRAYS_POINTER),hl
        ld (BASIC_ARRAYS_END_POINTER),hl
        pop hl
        ret

; NEW
        ANYWHERE
new_statement:
        ret nz
        call erase_program
        jp ready

; Leaves an empty program, then does `reset`.
        ANYWHERE
erase_program:
        ld bc,FINAL_LINK_SIZE
        ld hl,(BASIC_PROGRAM_POINTER)
        add hl,bc
        ld (BASIC_VARIABLES_POINTER),hl
        call clear_below
        jp reset

; CLEAR [strings[,top]]
        ANYWHERE
clear_statement:
        jp z,reset
        call natural_argument
        push de
        ld de,(BASIC_MEMORY_TOP)
        call accept_comma
        call z,integer_argument
        ld hl,(TOP_OF_RAM)
        call compare_hl_de
        jr c,.no_room
        pop bc
        ld h,d
        ld l,e
        sbc hl,bc
        jr c,.no_room
        push hl
        ld bc,(BASIC_VARIABLES_POINTER)
        sbc hl,bc
        jr c,.no_room
        ld bc,LEAST_FREE
        sbc hl,bc
.no_room:
        jp c,om_error
        pop hl
        ld (BASIC_STACK_TOP),hl
        ld (BASIC_MEMORY_TOP),de
        jp reset

; Gives an OM error unless the stack is clear of the arrays. Keeps A, BC.
        ANYWHERE
need_stack:
        ld hl,(BASIC_ARRAYS_END_POINTER)
        ld de,STACK_MARGIN
        add hl,de
        sbc hl,sp
        ret c
        jp om_error

; Gives an OM error unless memory is free up to HL. Keeps A, BC, DE, HL.
        ANYWHERE
need_room:
        push de
        ex de,hl
        ld hl,-STACK_MARGIN
        add hl,sp
        sbc hl,de
        ex de,hl
        pop de
        ret nc
        jp om_error

; Makes BC bytes of zeros at HL, moving up all that lies from there to the end of the arrays.
; Keeps HL.
        ANYWHERE
open_gap:
        ex de,hl
        ld hl,(BASIC_ARRAYS_END_POINTER)
        push hl
        add hl,bc
        jp c,om_error
        call need_room
        ld (BASIC_ARRAYS_END_POINTER),hl
        ex (sp),hl
        push bc
        sbc hl,de
        ld b,h
        ld c,l
        add hl,de
        pop af
        pop de
        push af                         ; DE = the new end, with the size back on the stack
        dec hl
        dec de
        ld a,b
        or c
        jr z,.moved
.move:
        ldd
        ex (sp),hl                      ; there and back, for Exidy BASIC's pace
        ex (sp),hl
        jp pe,.move
.moved:
        pop bc
        ex de,hl
        inc hl

; Clears the BC bytes below HL, and returns HL = the lowest. Keeps DE.
clear_below:
        dec hl
        ld (hl),0
        dec bc
        ld a,b
        or c
        jr nz,clear_below
        ret

; Gives an OM error unless a line with BC bytes of text fits in place of DE bytes. Keeps HL.
        ANYWHERE
need_line_room:
        push hl
        ld hl,(BASIC_ARRAYS_END_POINTER)
        add hl,bc
        or a
        sbc hl,de
        ld de,LINE_OVERHEAD+8           ; the 8 covers what insert_line pushes
        add hl,de
        call need_room
        pop hl
        ret

; Removes the line at HL, leaving the links stale. Keeps HL.
        ANYWHERE
delete_line:
        push hl
        call next_line
        push hl
        ld hl,(BASIC_ARRAYS_END_POINTER)
        sbc hl,de
        ld b,h
        ld c,l
        pop hl
        ex de,hl
        ldir
        ld (BASIC_ARRAYS_END_POINTER),de
        pop hl
        ret

; Puts line DE at HL, with BC bytes of text from the input line, leaving the links stale.
        ANYWHERE
insert_line:
        push bc
        push de
        ld a,c
        add a,LINE_OVERHEAD
        ld c,a
        call open_gap
        inc hl
        ld (hl),h                       ; any link but 0000
        pop de
        inc hl
        ld (hl),e
        inc hl
        ld (hl),d
        inc hl
        ex de,hl
        ld hl,BASIC_INPUT_LINE
        pop bc
        ldir
        ret

; Z if HL = DE, C if HL is lower. Keeps A, BC, DE, HL.
        PIN BASIC_COMPARE_HL_DE
compare_hl_de:
        or a
        sbc hl,de
        add hl,de
        ret
