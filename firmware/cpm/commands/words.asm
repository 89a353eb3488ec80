; Reading a command line. Throughout, HL is how far it has been read.

word_start:     DW line                 ; of the word that was read last, for a refusal

; Puts the line in capitals, and ends it with a 0. Out: HL = its start. Changes AF, B.
tidy_line:
        ld hl,line_length
        ld a,(hl)
        and LINE_ROOM
        ld b,a
        inc b
.next:  inc hl
        ld a,(hl)
        cp 'a'
        jr c,.kept
        cp 'z'+1
        jr nc,.kept
        sub 'a'-'A'
        ld (hl),a
.kept:  djnz .next
        ld (hl),b
        ld hl,line
        ret

; Out: A = the next character that is no blank, and Z at the line's end.
skip_blanks:
        ld a,(hl)
        or a
        ret z
        cp ' '+1
        jr nc,.found
        inc hl
        jr skip_blanks
.found: ld (word_start),hl
        or a
        ret

; Returns only if nothing is left of the line. Changes AF.
expect_end:
        call skip_blanks
        ret z
        jp refuse_word

; Out: A = the next character, and Z if it cannot be part of a name.
ends_name:
        ld a,(hl)
        cp ' '+1
        jr nc,.sign
        cp a
        ret
.sign:  push hl
        push bc
        ld hl,.signs
        ld bc,.end-.signs
        cpir
        pop bc
        pop hl
        ret
.signs: DB ".:;<=>"
.end:

; Reads a file's name to the command processor's FCB, ready to be opened.
; Out: Z if it has a wildcard. Changes A, BC, DE.
take_file_name:
        ld de,fcb
        xor a
        ld (fcb+FCB_RECORD),a

; Likewise to the first 16 bytes of the FCB at DE. What is missing is blank.
take_name_to:
        call take_drive

; The same, for an FCB whose drive has been read.
take_name_and_type:
        inc de
        push de
        ld b,NAME_SIZE
        call take_field
        cp '.'
        jr nz,.type
        inc hl
.type:  ld b,TYPE_SIZE
        call take_field
        xor a
        ld b,FCB_BLOCKS-FCB_EXTENT
.clear: ld (de),a
        inc de
        djnz .clear
        ex (sp),hl
        ld a,WILDCARD
        ld c,FCB_NAME_SIZE
        cpir
        pop hl
        ret

; Reads a letter and a colon, if they come next, and stores their code or else 0 at DE.
; Changes AF, B.
take_drive:
        xor a
        ld (de),a
        call skip_blanks
        sub 'A'
        cp 'Z'-'A'+1
        ret nc
        ld b,a
        inc hl
        ld a,(hl)
        dec hl
        cp ':'
        ret nz
        inc hl
        inc hl
        ld a,b
        inc a
        ld (de),a
        ret

; Fills B bytes at DE. A star stands for wildcards to the end, and what does not fit is passed over.
; Out: A = the character that ended it, DE = past the field. Changes F, B.
take_field:
        call ends_name
        jr z,.blank
        cp '*'
        jr z,.star
        inc hl
        jr .store
.star:  ld a,WILDCARD
        jr .store
.blank: ld a,' '
.store: ld (de),a
        inc de
        djnz take_field
.extra: call ends_name
        ret z
        inc hl
        jr .extra

; Reads the name of one file, and refuses a wildcard or a blank. Changes AF, BC, DE.
take_one_name:
        call take_file_name
        jp z,refuse_word

expect_name:
        ld a,(fcb+FCB_NAME)
        cp ' '
        ret nz
        jp refuse_word

; Reads a decimal number, and refuses one above 255. Out: A = the number. Changes F, BC.
take_number:
        call skip_blanks
        ld c,0
.digit: ld a,(hl)
        sub '0'
        cp 10
        jp nc,refuse_word
        ld b,10
.times: add a,c
        jp c,refuse_word
        djnz .times
        ld c,a
        inc hl
        call ends_name
        jr nz,.digit
        ld a,c
        ret
