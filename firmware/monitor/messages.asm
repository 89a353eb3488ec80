; Sending text, numbers and errors.

; Sends the text at HL up to a 00, with an LF after each CR.
; Out: HL at the 00; A = 0 and Z.
        PIN MON_SEND_TEXT
send_text:
        ld a,(hl)
        or a
        ret z
        inc hl
.send:  call send
        cp CHAR_CR
        ld a,CHAR_LF
        jr z,.send
        jr send_text

; Reports the error whose text is at HL. Does not return.
        PIN MON_ERROR
report_error:
        ex de,hl
        ld hl,error_text
        call send_text
        ex de,hl
        call send_text

; Leaves batch mode, stops the motors and gives the prompt. Does not return.
        ASSERT $ == MON_ABORT
abort:
        call motor_off_now
        call find_work_area
        ld (iy+MWA_BATCH),0
        jp warm_start

; Aborts if a break key is down. Changes AF.
abort_on_break:
        call break_check
        ret z
        jr abort

; Sends DE as four hex digits. Changes AF.
        PIN MON_SEND_HEX_WORD
send_hex_word:
        ld a,d
        call send_hex_byte
        ld a,e

; Sends A as two hex digits. Changes AF.
        ASSERT $ == MON_SEND_HEX_BYTE
send_hex_byte:
        push af
        rrca
        rrca
        rrca
        rrca
        call send_hex_digit
        pop af
        jr send_hex_digit

; Sends the low four bits of A as a hex digit. Changes AF.
        PIN MON_SEND_HEX_DIGIT
send_hex_digit:
        or 0F0h
        daa                             ; adds 60h, and 6 more to A-F
        add a,0A0h
        adc a,40h
        jp send

; Sends CR and LF. Changes A.
        PIN MON_SEND_NEWLINE
send_newline:
        ld a,CHAR_CR
        call send
        ld a,CHAR_LF
        jp send

; Sends DE in hex, a colon and a space. Changes AF.
        PIN MON_SEND_ADDRESS
send_address:
        call send_hex_word
        ld a,':'
        call send
        jp send_space

; Sends a space, and A in hex. Changes AF.
        PIN MON_SEND_SPACED_BYTE
send_spaced_byte:
        push af
        call send_space
        pop af
        jr send_hex_byte
