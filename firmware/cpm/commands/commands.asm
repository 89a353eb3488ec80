; The command processor. Programs may load over it, and a warm boot reads it from whichever disk of
; ours is in drive A. So it reaches the rest of the system only through page zero and pinned places.

LINE_ROOM           EQU 127
COMMANDS_STACK_SIZE EQU 128             ; programs start on this stack

; In: C = the user and the drive, as in USER_AND_DRIVE. The first entry runs the line that follows.
commands_cold_entry:
        jp start_commands
commands_warm_entry:
        jp start_without_line
line_buffer:    DB LINE_ROOM
        ASSERT $-SYSTEM_BASE+COMMANDS_SECTOR*DATA_SIZE == 207h
line_length:    DB 0
line:           DS LINE_ROOM+1,0
        ASSERT $ == SYSTEM_BASE+88h
commands_signature:
        DW SIGNATURE

start_without_line:
        xor a
        ld (line_length),a

start_commands:
        ld sp,commands_stack
        ld a,c
        ld (USER_AND_DRIVE),a
        rrca
        rrca
        rrca
        rrca
        and 0Fh
        ld c,CALL_USER
        call bdos_with_a
        ld c,CALL_RESET_DISKS
        call bdos
        ld (in_batch),a
        call return_to_drive
        ld a,(line_length)
        or a
        jr z,next_command
        call show_prompt
        jr show_and_run_line

; Where a program that returns comes back to.
after_program:
        ld sp,commands_stack
        call return_to_drive

; Every command ends here, with whatever is on the stack.
next_command:
        ld sp,commands_stack
        call use_default_buffer
        call show_prompt
        call read_batch_line
        jr z,show_and_run_line
        call read_typed_line
        jr run_line

show_and_run_line:
        call tidy_line
        call show_text

run_line:
        ld hl,next_command
        push hl
        call tidy_line
        call skip_blanks
        ret z
        cp ';'                          ; a comment
        ret z
        call take_file_name
        jp z,refuse_word
        ld a,(fcb+FCB_TYPE)
        cp ' '
        jp nz,run_program
        ld a,(fcb+FCB_DRIVE)
        or a
        jr z,run_by_name
        ld a,(fcb+FCB_NAME)
        cp ' '
        jp nz,run_program

        call expect_end
        ld a,(fcb+FCB_DRIVE)
        dec a
        ld c,CALL_SET_DRIVE
        jr bdos_with_a

; Runs the command that the FCB names: one of our own, or else a program.
; In: HL = the rest of the line.
run_by_name:
        push hl
        ld hl,built_in_commands
.entry: ld de,fcb+FCB_NAME
        ld bc,BUILT_IN_NAME_SIZE*100h
.letter:
        ld a,(de)
        xor (hl)
        or c
        ld c,a
        inc de
        inc hl
        djnz .letter
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        jr z,.found
        ld a,(hl)
        or a
        jr nz,.entry
        ld de,run_program
.found: pop hl
        push de
        ret

; Changes AF, C, DE.
return_to_drive:
        ld a,(USER_AND_DRIVE)
        and 0Fh
        ld c,CALL_SET_DRIVE

; These call function C, with A, the FCB or DE. Out: A = its answer, and Z if that is 0. They keep
; BC, DE and HL, but for what they put in DE.
bdos_with_a:
        ld e,a
        jr bdos
bdos_with_fcb:
        ld de,fcb
bdos:
        push hl
        push de
        push bc
        call BDOS_JUMP
        pop bc
        pop de
        pop hl
        or a
        ret

; Changes AF, C, DE.
use_default_buffer:
        ld de,DEFAULT_BUFFER

; In: DE = the buffer. Changes AF, C.
use_buffer:
        ld c,CALL_SET_BUFFER
        jr bdos

; Changes AF, C, DE.
read_typed_line:
        ld de,line_buffer
        ld c,CALL_READ_LINE
        jr bdos

; Also notes the user and the drive, for a warm boot to return to. Changes AF, BC, DE.
show_prompt:
        call show_newline
        ld a,GET_USER
        ld c,CALL_USER
        call bdos_with_a
        add a,a
        add a,a
        add a,a
        add a,a
        ld b,a
        ld c,CALL_GET_DRIVE
        call bdos
        ld c,a
        or b
        ld (USER_AND_DRIVE),a
        ld a,c
        add a,'A'
        call show
        ld a,'>'
        jp show

        INCLUDE "words.asm"
        INCLUDE "messages.asm"
        INCLUDE "batch.asm"
        INCLUDE "built_in.asm"
        INCLUDE "programs.asm"

fcb:    DS FCB_SIZE,0

        ASSERT SYSTEM_BASE+COMMANDS_SIZE-$ >= COMMANDS_STACK_SIZE
        DS SYSTEM_BASE+COMMANDS_SIZE-$,0
commands_stack:
