; Reset, and the loop that takes commands.

; Finds the top of RAM and starts afresh. RAM comes in whole pages, so one byte of each is tried.
cold_start:
        ld hl,-1
.probe: inc h
        ld b,(hl)
        inc (hl)
        ld a,(hl)
        ld (hl),b
        cp b
        jr nz,.probe
        dec h
        ld de,PAC_COLD_START
        jr start_with_top

; Starts afresh, but enters a ROM-PAC at its warm start.
; In: HL = the top of RAM.
user_start:
        ld de,PAC_WARM_START

; A break key held down keeps the work area and the screen, and so the user's work.
; In: HL = the top of RAM, DE = where to enter a ROM-PAC.
start_with_top:
        ld (TOP_OF_RAM),hl
        ld bc,-MWA_BELOW_TOP
        add hl,bc
        ld sp,hl
        ld a,UART_8N2
        out (PORT_UART_FORMAT),a
        ld c,0                          ; the work area's copy of the port may be rubbish
        call read_break_keys
        jr nz,.resume

        push de
        call reset_work_area
        call reset_screen
        pop hl
        call enter_pac
        ld de,(TOP_OF_RAM)
        ld hl,banner_text
        call send_text
        call send_hex_word
        call send_newline
        jr warm_start

.resume:
        call find_work_area
        ld hl,PAC_WARM_START
        call enter_pac
        jp abort

; Gives the work area its first values.
; Out: IY = the work area. Changes AF, B, DE, HL.
reset_work_area:
        call find_work_area
        push iy
        pop hl
        ld b,MWA_BELOW_TOP
        xor a
.zero:  ld (hl),a
        inc hl
        djnz .zero
        ld (iy+MWA_PROMPT),'>'
        ld (iy+MWA_TAPE_RATE),CONTROL_1200_BAUD
        ld de,keyboard
        call set_input_driver
        ld de,video
        jp set_output_driver

; Gives the prompt and runs a command. Its handler gets IY, and returns here.
        PIN MON_WARM_START_BODY
warm_start:
        ld hl,(TOP_OF_RAM)              ; a program may have left SP anywhere
        ld de,-MWA_BELOW_TOP
        add hl,de
        ld sp,hl
        call find_work_area
        ld hl,MON_WARM_START
        push hl
        call send_newline
        ld a,(iy+MWA_PROMPT)
        call prompt_for_line

        call first_word
        ld b,a
        inc hl
        ld c,(hl)
        ld hl,command_table
.entry: ld a,(hl)
        or a
        jp z,invalid_command
        xor b
        ld d,a
        inc hl
        ld a,(hl)
        xor c
        or d                            ; Z if both letters match
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        jr nz,.entry
        ex de,hl
        jp (hl)

; Enters the ROM-PAC, which must be there. Needs IY.
; In: Z for its warm start, else its cold start.
restart_pac:
        ld hl,PAC_WARM_START
        jr z,.enter
        ld l,LOW PAC_COLD_START
.enter: call enter_pac
        jp invalid_command

; Jumps to HL, on an empty stack, if there is a ROM-PAC. Needs IY. Changes AF.
enter_pac:
        ld a,(PAC_COLD_START)
        cp OPCODE_JP
        ret nz
        ld a,(PAC_WARM_START)
        cp OPCODE_JP
        ret nz
        ld sp,iy
        jp (hl)
