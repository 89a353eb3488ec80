; The UART and the cassette motors, a byte at a time.

PAUSES_TO_REACH_SPEED EQU 4
LEADER_ZEROS    EQU 100
LEADER_END      EQU 1

; Starts a motor at the chosen rate, and waits 3.2 s for the tape.
; In: B = 1 for unit 1, else unit 2. Out: A = B = 0, and Z.
        PIN MON_MOTOR_ON_BODY
motor_on:
        push iy
        call find_work_area
        ld a,CONTROL_MOTOR_2
        djnz .chosen
        ld a,CONTROL_MOTOR_1
.chosen:
        or (iy+MWA_TAPE_RATE)
        call set_control
        pop iy
        ld b,PAUSES_TO_REACH_SPEED

; Waits B times 0.8 s.
; Out: A = B = 0, and Z.
pause:  push hl
        ld hl,0
.again: call delay
        djnz .again
        pop hl
        ret

; Lets the last bytes reach the tape, and stops both motors.
; Out: A = B = 0, and Z.
        PIN MON_MOTOR_OFF_BODY
motor_off:
        ld b,1
        call pause

; Stops both motors. The rate and the choice of RS-232 stay.
; Out: A = 0 and Z.
        ASSERT $ == MON_MOTOR_OFF_NOW
motor_off_now:
        push iy
        call find_work_area
        call stop_motors
        pop iy
        xor a
        ret

; Writes a leader and clears the checksum. Needs IY. Changes AF, B.
        PIN MON_WRITE_LEADER
write_leader:
        ASSERT LEADER_END == 1
        ld b,LEADER_ZEROS+1             ; bytes left to send
.byte:  ld a,b
        cp 2                            ; C for the last one alone
        sbc a,a
        and LEADER_END
        call serial_out
        djnz .byte
        jr clear_checksum

; Sends B spaces, or 256 for 0. Changes A, B.
        PIN MON_SEND_SPACES
send_spaces:
        call send_space
        djnz send_spaces
        ret

; Waits for a byte from the UART, and adds it to the checksum.
; Out: A and NZ; or A = 0 and Z on a break key.
        PIN MON_SERIAL_IN_BODY
serial_in:
        call break_check
        jr nz,.broken
        in a,(PORT_UART_STATUS)
        and UART_RECEIVED
        jr z,serial_in
        in a,(PORT_UART_DATA)
        jr add_to_checksum
.broken:
        xor a
        ret

; Sends A when the UART can take it, and adds it to the checksum. Changes nothing.
        PIN MON_SERIAL_OUT_BODY
serial_out:
        push af
.wait:  in a,(PORT_UART_STATUS)
        and UART_CAN_SEND
        jr z,.wait
        pop af
        out (PORT_UART_DATA),a

; Adds A to the checksum. Changes nothing.
add_to_checksum:
        push iy
        call find_work_area
        push af
        sub (iy+MWA_CHECKSUM)
        cpl
        ld (iy+MWA_CHECKSUM),a
        pop af
        pop iy
        ret

; Needs IY. Changes nothing.
clear_checksum:
        ld (iy+MWA_CHECKSUM),0
        ret

; Needs IY. Changes AF.
stop_motors:
        ld a,(iy+MWA_CONTROL)
        and CONTROL_1200_BAUD+CONTROL_RS232

; Writes A to the control port, and keeps it for the keyboard scans to write back. Needs IY.
set_control:
        ld (iy+MWA_CONTROL),a
        out (PORT_CONTROL),a
        ret
