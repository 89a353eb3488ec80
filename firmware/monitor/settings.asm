; The SE command, which chooses drivers, the UART's rate, and header fields for SA.

; SE x=v
        PIN MON_SET_COMMAND
set_command:
        call first_argument
        ld c,a
        call step_past_delimiters
        cp '='
        jr nz,.invalid
        call step_past_delimiters
        ld a,c
        cp 'O'
        jr z,.output
        cp 'I'
        jr z,.input

        call take_number
        ld a,c
        cp 'S'
        jr z,.delay
        cp 'F'
        jr z,.file_type
        cp 'X'
        jr z,.go_address
        cp 'T'
        jr z,set_tape_rate
.invalid:
        jp invalid_parameter

.delay: ld (iy+MWA_SEND_DELAY),e
        ret

.file_type:
        ld (iy+MWA_HEADER+HEADER_TYPE),e
        ret

.go_address:
        ld (iy+MWA_HEADER+HEADER_GO_ADDRESS+1),d
        ld (iy+MWA_HEADER+HEADER_GO_ADDRESS),e
        ret

.input: ld de,input_drivers
        call take_driver
        jr set_input_driver

.output:
        ld de,output_drivers
        call take_driver
        jr set_output_driver

; SE T=n: bit 0 of n chooses 300 baud, and bit 1 RS-232.
; In: DE = n. Needs IY. Changes AF.
set_tape_rate:
        ld a,e
        and 3
        cp e
        jp nz,invalid_parameter
        rrca
        rrca
        xor CONTROL_1200_BAUD
        ld (iy+MWA_TAPE_RATE),a
        jp set_control

; The next three are pinned because BASIC Revision B calls them. They need IY.

; In: DE = the driver.
        PIN 0E615h
set_output_driver:
        ld (iy+MWA_OUTPUT+1),d
        ld (iy+MWA_OUTPUT),e
        ret

; In: A = 'P' for the parallel port, 'S' for the UART, else the keyboard. Changes F, DE.
        PIN 0E620h
choose_input_driver:
        ld de,MON_KEYBOARD
        cp 'P'
        jr nz,.not_parallel
        ld e,LOW MON_PARALLEL_IN
.not_parallel:
        cp 'S'
        jr nz,set_input_driver
        ld e,LOW MON_SERIAL_IN
        jr set_input_driver

; In: DE = the driver.
        PIN 0E631h
set_input_driver:
        ld (iy+MWA_INPUT+1),d
        ld (iy+MWA_INPUT),e
        ret
