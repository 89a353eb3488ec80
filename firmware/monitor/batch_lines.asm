; Reading command lines from a batch tape. All of it needs IY.

; Reads the next line into the work area. One too long to fit counts as damaged.
; Changes AF, B, HL.
read_batch_line:
        call read_leader
        push iy
        pop hl
        ld b,MWA_LINE_SIZE
.byte:  call read_tape_byte
        ld (hl),a
        inc hl
        cp CHAR_CR
        jp z,read_checksum
        djnz .byte
        jp checksum_error

; Reads the next line, starting and stopping the tape, and echoes it.
; Out: as send_line. Changes B.
play_batch_line:
        call start_batch_tape
        call read_batch_line
        call motor_off

; Sends the command line.
; Out: HL just past its CR. Changes AF.
send_line:
        push iy
        pop hl
.next:  ld a,(hl)
        inc hl
        cp CHAR_CR
        jp z,send_newline
        call send
        jr .next
