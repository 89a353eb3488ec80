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
        cp 'T'
        jr z,set_tape_rate
        ld hl,number_settings
        ld bc,NUMBER_SETTINGS
        cpir
.invalid:
        jp nz,invalid_parameter

        ld a,c                          ; the letters that CPIR did not reach
        ld c,NUMBER_SETTINGS-1
        add hl,bc                       ; from just past the letter to its place
        ld b,a
        ld a,(hl)
        call work_area_field
        ld (hl),e
        inc b
        dec b
        ret nz                          ; not the last letter, so one byte is all
        inc hl
        ld (hl),d
        ret

.input: ld de,input_drivers
        call take_driver
        jr set_input_driver

.output:
        ld de,output_drivers
        call take_driver
        jr set_output_driver

; The settings that only store a number: their letters, and then their places in the work area.
; The last takes a word, and the others a byte.
number_settings:
        DB "SFX"
NUMBER_SETTINGS EQU $-number_settings
        DB MWA_SEND_DELAY,MWA_HEADER+HEADER_TYPE,MWA_HEADER+HEADER_GO_ADDRESS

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
        PIN MON_SET_OUTPUT
set_output_driver:
        ld (iy+MWA_OUTPUT),e
        ld (iy+MWA_OUTPUT+1),d
        ret

; In: A = 'P' for the parallel port, 'S' for the UART, else the keyboard. Changes F, DE.
        PIN MON_CHOOSE_INPUT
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
        PIN MON_SET_INPUT
set_input_driver:
        ld (iy+MWA_INPUT),e
        ld (iy+MWA_INPUT+1),d
        ret
