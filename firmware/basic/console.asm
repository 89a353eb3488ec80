; The screen and keyboard, by way of whichever drivers the Monitor has been given.

; Turns output back on and moves to a fresh line. Keeps BC, DE, HL.
        ANYWHERE
start_message:
        xor a
        ld (BASIC_MUTED),a
        jp fresh_line

; Prints A unless output is muted, on a new line if this one is full. Control codes take up no
; column. Keeps everything.
        PIN BASIC_PRINT_CHAR
print_char:
        push af
        push hl
        ld h,a
        ld a,(BASIC_MUTED)
        or a
        jr nz,.done
        ld a,h
        cp ' '
        jr c,.send
        push hl
        ld hl,BASIC_COLUMN
        ld a,(BASIC_WIDTH)
        cp (hl)
        call z,newline
        inc (hl)
        pop hl
.send:
        ld a,h
        push ix
        call MON_SEND
        pop ix
.done:
        pop hl
        pop af
        ret

; Waits for a key, into A. CTRL-O mutes or unmutes output and gives A = 0. Keeps BC, DE, HL.
        PIN BASIC_WAIT_KEY
wait_key:
        push bc
        push de
        push ix
.scan:
        call MON_RECEIVE
        jr z,.scan
        pop ix
        pop de
        pop bc
        jp obey_mute_key

; If A is CTRL-O, mutes or unmutes output and makes A = 0. Keeps BC, DE, HL.
        ANYWHERE
obey_mute_key:
        cp CHAR_CTRL_O
        ret nz
        ld a,(BASIC_MUTED)
        cpl
        ld (BASIC_MUTED),a
        xor a
        ret

; Reads and echoes the input line, ending it with 00. Returns C if CTRL-C gave it up.
        ANYWHERE
read_line:
        ld hl,BASIC_INPUT_LINE
        ld b,0
.key:
        call wait_key
        cp CHAR_CR
        jr z,.end
        cp CHAR_CTRL_C
        jr z,.give_up
        cp CHAR_CTRL_U
        jr z,.start_over
        cp CHAR_RUB
        jr z,.erase
        cp CHAR_BACKSPACE
        jr z,.erase
        cp '@'
        jr z,.cancel
        or a
        jr z,.key
        ld (hl),a
        ld a,b
        cp LINE_LENGTH
        jr z,.key
        ld a,(hl)
        inc hl
        inc b
        call print_char
        jr .key
.erase:
        ld a,CHAR_BACKSPACE
        call print_char
        dec hl
        dec b
        jp p,.key
.cancel:
        call print_char
.start_over:
        call newline
        jr read_line
.give_up:
        call newline
        scf
        ret
.end:
        ld (hl),0
        call newline
        or a
        ret

; Given A from the break check, waits for that key to be let go, so that it is not read again as
; input. Returns NZ for CTRL-C, and Z for ESC or RUN/STOP, which only pause. Keeps DE, HL.
        ANYWHERE
hold_for_key:
        ld b,a
        call MON_KEYBOARD
        cp CHAR_CTRL_C
        jr z,.stop
        ld a,b
        cp CHAR_CTRL_C
        jr z,.stop
        xor a
.stop:
        or a
        ret
