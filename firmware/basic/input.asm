; INPUT, READ and RESTORE.

; INPUT ["prompt";] variables
        ANYWHERE
input_statement:
        call need_program
        push ix                         ; to start again from
.prompt:
        xor a
        ld (BASIC_MUTED),a
        call peek
        cp CHAR_QUOTE
        jr nz,.ask
        call string_literal
        ld a,';'
        call expect
        call print_string
.ask:
        call ask
        jr c,.break
        jr z,.no_reply
.variable:
        call variable
        push hl
        call ask_if_used_up
        pop hl
        jr c,.break
        jr z,.no_reply
        call read_item
        jr nz,.redo
        call accept_comma
        jr z,.variable
        pop hl
        ld hl,(ITEM_POINTER)
        ld a,(hl)
        or a
        ret z
        ld hl,extra_text
        jp print_text
.no_reply:
        pop hl
        jp skip_statement
.redo:
        ld hl,redo_text
        call print_text
        ld hl,TEMPORARIES
        ld (TEMPORARY_POINTER),hl
        pop ix
        push ix
        jr .prompt
.break:
        pop hl
        pop hl                          ; the return address
        jp break_statement

; Does `ask`, with a second question mark, unless the reply has another item.
        ANYWHERE
ask_if_used_up:
        ld hl,(ITEM_POINTER)
        ld a,(hl)
        cp ','
        jr nz,.again
        or a
        ret
.again:
        ld a,'?'
        call print_char

; Reads a reply. Returns C for CTRL-C, and otherwise Z if it is empty.
ask:
        call prompt_for_line
        ret c
        ld (hl),','
        ld (ITEM_POINTER),hl
        inc hl
        ld a,(hl)
        or a
        ret

; Prints a question mark, then does input_line.
        PIN BASIC_PROMPT_FOR_LINE
prompt_for_line:
        ld hl,.question
        call print_text
        jp input_line
.question:
        DB "? ",0

; Does read_line, and returns HL = the byte before the line.
        PIN BASIC_READ_LINE
input_line:
        call read_line
        ld hl,BASIC_INPUT_LINE-1
        ret

        ANYWHERE
extra_text:
        DB "?EXTRA IGNORED",CHAR_CR,CHAR_LF,0
        ANYWHERE
redo_text:
        DB "?REDO FROM START",CHAR_CR,CHAR_LF,0

; READ variables
        ANYWHERE
read_statement:
        ld hl,(BASIC_DATA_POINTER)
        ld (ITEM_POINTER),hl
.variable:
        call variable
        push hl
        call find_data
        pop hl
        call read_item
        jr nz,.bad_item
        call accept_comma
        jr z,.variable
        ld hl,(ITEM_POINTER)
        ld (BASIC_DATA_POINTER),hl
        ret
.bad_item:
        ld hl,(DATA_LINE)
        ld (BASIC_CURRENT_LINE),hl
        jp sn_error

; Unless ITEM_POINTER is at a comma, moves it on to the next DATA token.
        ANYWHERE
find_data:
        ld hl,(ITEM_POINTER)
        ld a,(hl)
        cp ','
        ret z
        push hl
        ex (sp),ix
.pass:
        call skip_statement
        or a
        jr nz,.statement
        ld a,(ix+1)
        or (ix+2)
        jp z,od_error
        ld l,(ix+3)
        ld h,(ix+4)
        ld (DATA_LINE),hl
        ld de,4
        add ix,de
.statement:
        call advance
        cp TOKEN_DATA
        jr nz,.pass
        ld (ITEM_POINTER),ix
        pop ix
        ret

; Assigns the item after ITEM_POINTER to the variable at HL, whose type is set, and moves the
; pointer to the comma, colon or 00 that ends it. Returns NZ if the item is malformed.
        ANYWHERE
read_item:
        push ix
        push hl
        ld ix,(ITEM_POINTER)
        inc ix
        call is_string
        jr nz,.string
        call parse_number
        call store_result
        jr .check
.string:
        call peek
        cp CHAR_QUOTE
        jr z,.quoted
        ld b,','
        ld c,':'
        call scan_string
        jr .check
.quoted:
        call string_literal
.check:
        pop hl
        call peek
        ld (ITEM_POINTER),ix
        pop ix
        jr z,.assign
        cp ','
        ret nz
.assign:
        call assign
        xor a
        ret

; RESTORE [line]
        ANYWHERE
restore_statement:
        jr z,rewind_data
        call parse_line_number
        call find_line
        jr c,read_from_line
        jp ul_error

; Makes READ start from the top. Returns HL = the 00 before the program. Keeps DE.
rewind_data:
        ld hl,(BASIC_PROGRAM_POINTER)
read_from_line:
        dec hl
        ld (BASIC_DATA_POINTER),hl
        ret
