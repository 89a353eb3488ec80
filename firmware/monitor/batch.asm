; Batch tapes: command lines on unit 1, each as a leader, the line with its CR, and a checksum.
; All of it needs IY.

BATCH_UNIT      EQU 1
BATCH_PROMPT    EQU '*'

; BA: from now on, read_line reads the tape.
        PIN MON_BATCH_COMMAND
batch_command:
        jp start_batch

; CR: records each line typed, up to an empty one.
        PIN MON_CREATE_COMMAND
create_command:
        ld a,BATCH_PROMPT
        call prompt_for_line
        push iy
        pop de
        or a
        sbc hl,de
        ex de,hl                        ; DE bytes at HL
        ld a,(hl)
        cp CHAR_CR
        ret z
        call start_batch_tape
        call write_section
        call motor_off
        jr create_command

start_batch:
        ld (iy+MWA_BATCH),0FFh
        ret

; LI: lists lines until a break key.
        PIN MON_LIST_COMMAND
list_command:
        call send_newline
        call start_batch_tape
.line:  call read_batch_line
        call send_line
        jr .line

; Changes AF, B.
start_batch_tape:
        ld b,BATCH_UNIT
        jp motor_on

; Writes the checksum of the bytes since it was cleared. Changes A.
        PIN MON_WRITE_CHECKSUM
write_checksum:
        ld a,(iy+MWA_CHECKSUM)
        jp serial_out
