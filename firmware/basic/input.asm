; INPUT, READ and RESTORE.

; INPUT ["prompt";] variables
input_statement:
        call current_line
        jp z,id_error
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
        ld hl,question_text
        call print_text
        call read_line
        jr c,.break
        ld hl,BASIC_INPUT_LINE
        ld a,(hl)
        or a
        jr z,.no_reply
        dec hl
        ld (REPLY_POINTER),hl
.variable:
        call variable
        push ix
        ld ix,(REPLY_POINTER)
        call read_item
        ld (REPLY_POINTER),ix
        pop ix
        jr nz,.redo
        call accept_comma
        ld hl,(REPLY_POINTER)
        ld a,(hl)
        jr nz,.finish
        cp ','
        jr z,.variable
        ld a,'?'
        call print_char
        jr .ask
.finish:
        pop hl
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
        pop hl
        jp break_statement

question_text:
        DB "? ",0
extra_text:
        DB "?EXTRA IGNORED",CHAR_CR,CHAR_LF,0
redo_text:
        DB "?REDO FROM START",CHAR_CR,CHAR_LF,0

; READ variables
read_statement:
        call variable
        push ix
        push hl
        ld ix,(BASIC_DATA_POINTER)
        ld a,(ix+0)
        cp ','
        call nz,find_data
        pop hl
        call read_item
        jr nz,.bad_item
        ld (BASIC_DATA_POINTER),ix
        pop ix
        call accept_comma
        jr z,read_statement
        ret
.bad_item:
        ld hl,(DATA_LINE)
        ld (BASIC_CURRENT_LINE),hl
        jp sn_error

; Moves IX from the end of a statement to the next DATA token.
find_data:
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
        jr nz,find_data
        ret

; Assigns the item that follows IX to the variable at HL, whose type is set. Returns Z with IX at
; the comma, colon or 00 after it, or NZ if the item is malformed.
read_item:
        push hl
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
        jr z,.assign
        cp ','
        ret nz
.assign:
        call assign
        xor a
        ret

; RESTORE [line]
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
