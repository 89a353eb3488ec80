; What the command processor says, and how a person interrupts it.

; Changes AF.
show_newline:
        ld a,CHAR_CR
        call show
        ld a,CHAR_LF

; Shows A. Changes AF.
show:
        push bc
        push de
        ld c,CALL_PRINT
        call bdos_with_a
        pop de
        pop bc
        ret

; Shows the text at HL, up to a 0, on a new row. Changes AF, HL.
show_message:
        call show_newline

; Likewise where the cursor is.
show_text:
        ld a,(hl)
        or a
        ret z
        call show
        inc hl
        jr show_text

; Shows the word that was read last, with a question mark, and gives up the command.
refuse_word:
        call show_newline
        ld hl,(word_start)
.next:  ld a,(hl)
        cp ' '+1
        jr c,.end
        call show
        inc hl
        jr .next
.end:   ld hl,question_text

; Shows the text at HL, and gives up the command and any batch.
fail_with_text:
        call show_text
give_up:
        call end_batch
        jp next_command

; Gives up the command if CTRL-C or ESC has been pressed. Any other key is left for the next line.
; Changes AF.
check_for_break:
        push bc
        ld c,CALL_KEY_STATUS
        call bdos
        pop bc
        ld a,(waiting_key)
        cp CHAR_CTRL_C
        jr z,.break
        cp CHAR_ESC
        ret nz
.break: xor a
        ld (waiting_key),a
        jr give_up

question_text:      DB "?",0
no_file_text:       DB "NO FILE",0
file_exists_text:   DB "FILE EXISTS",0
no_space_text:      DB "NO SPACE",0
erase_all_text:     DB "ALL FILES (Y/N)?",0
bad_load_text:      DB "BAD LOAD",0
