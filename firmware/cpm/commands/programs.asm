; Loading a program from its .COM file, and telling it its arguments.

program_type:   DB "COM"

; In: the FCB names it, with no type or with COM; HL = the rest of the line.
run_program:
        call expect_name
        push hl
        ld hl,program_type
        ld de,fcb+FCB_TYPE
        ld b,TYPE_SIZE
        ld a,(de)
        cp ' '
        jr nz,.compare
        ld bc,TYPE_SIZE
        ldir
        jr .open
.compare:
        ld a,(de)
        cp (hl)
        jp nz,refuse_word
        inc hl
        inc de
        djnz .compare
.open:  call open_fcb
        jp z,refuse_word
        call load_program
        call show_newline
        ld hl,bad_load_text
        dec b
        jp nz,fail_with_text
        call use_default_buffer
        pop hl
        call pass_arguments
        ld sp,commands_stack
        call PROGRAM_START
        jp after_program

; Out: B = 1 if the file ended below the command processor. Changes AF, C, DE, HL.
load_program:
        ld hl,PROGRAM_START
        ld c,CALL_READ
.record:
        call transfer_at_hl
        ld b,a
        ret nz
        ld a,h
        cp HIGH SYSTEM_BASE
        jr nz,.record
        ld hl,DEFAULT_BUFFER            ; only to see whether there is more
        call transfer_at_hl
        ld b,a
        ret

; Fills page zero's tail and its two file control blocks.
; In: HL = the tail, of at most 126 characters and ended by a 0. Changes AF, BC, DE, HL.
pass_arguments:
        push hl
        ld de,FIRST_FCB
        call take_name_to
        ld de,SECOND_FCB
        call take_name_to
        ld hl,0
        ld (FIRST_FCB+FCB_RECORD),hl
        ld (FIRST_FCB+FCB_RECORD+2),hl
        pop hl
        ld de,DEFAULT_BUFFER
        ld b,-1
.copy:  inc b
        inc e
        ld a,(hl)
        ld (de),a
        inc hl
        or a
        jr nz,.copy
        ld a,b
        ld (DEFAULT_BUFFER),a
        ret
