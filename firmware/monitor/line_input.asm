; The command line, and the work area that holds it.

START_OVER      EQU '@'

; Reads a line from the input driver, or in batch mode from tape, and echoes it. Letters are
; stored and echoed as capitals. Needs IY.
; Out: HL just past the line's CR. Changes AF, BC.
        PIN MON_READ_LINE
read_line:
        ld a,(iy+MWA_BATCH)
        or a
        jp nz,play_batch_line
.empty: push iy
        pop hl
        ld b,0                          ; characters so far

.wait:  call receive
        jr z,.wait
        cp CHAR_CR
        jr z,.finish
        cp START_OVER
        jr z,.start_over
        cp CHAR_RUB
        jr z,.rub
        jr nc,.echo                     ; graphics and control codes are only shown
        cp ' '
        jr c,.echo
        ld c,a
        ld a,b
        cp MWA_LINE_SIZE-1
        jr nc,.wait                     ; there is room only for the CR
        ld a,c
        call upper_case
        ld (hl),a
        inc hl
        inc b
.echo:  call send
        jr .wait

.rub:   inc b
        dec b
        jr z,.wait
        dec b
        dec hl
        ld a,CHAR_BACKSPACE
        jr .echo

.start_over:
        call send_newline
        jr .empty

.finish:
        ld (hl),a
        inc hl
        jp send_newline

; Sends the prompt in A, and reads a line. Needs IY.
; Out: as read_line.
prompt_for_line:
        call send
        jr read_line

; Moves HL to the line's first word. Needs IY.
; Out: as skip_delimiters.
first_word:
        push iy
        pop hl
        jp skip_delimiters

; Waits for the video's blanking, when F000 can be read without marking the picture.
; Out: IY = the work area.
        PIN MON_FIND_WORK_AREA
find_work_area:
        push hl
        push af
.wait:  in a,(PORT_STATUS)
        and STATUS_SYNC
        jr z,.wait
        ld hl,(TOP_OF_RAM)
        jp work_area_from_top
