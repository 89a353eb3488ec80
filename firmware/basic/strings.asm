; Strings as values: printing, literals, joining, comparing and assignment.

; Prints the text at HL up to a 00 or a quote. Keeps BC, DE.
        PIN BASIC_PRINT_TEXT
print_text:
        ld a,(hl)
        or a
        ret z
        cp CHAR_QUOTE
        ret z
        call print_string_char
        inc hl
        jr print_text

; Prints the string in the accumulator, and releases it.
        ANYWHERE
print_string:
        call release_string
        ret z
        ld b,a
.char:
        ld a,(hl)
        call print_string_char
        inc hl
        djnz .char
        ret

; Prints A, taking CR as the end of a line. Keeps BC, DE, HL.
        ANYWHERE
print_string_char:
        call print_char
        cp CHAR_CR
        ret nz
        jp carriage_returned

; accumulator = the quoted string at IX, whose closing quote may be missing at the end of a line.
        ANYWHERE
string_literal:
        inc ix
        ld b,CHAR_QUOTE
        ld c,b
        call scan_string
        ld a,(ix+0)
        or a
        ret z
        inc ix
        ret

; accumulator = the text from IX up to a 00, B or C, where it lies. IX moves to that character.
        ANYWHERE
scan_string:
        push ix
        pop hl
        ld d,h
        ld e,l
.char:
        ld a,(hl)
        or a
        jr z,.end
        cp b
        jr z,.end
        cp c
        jr z,.end
        inc hl
        jr .char
.end:
        push hl
        pop ix
        ld a,l
        sub e
        jp return_string

; accumulator = the string whose descriptor is at HL, followed by the accumulator.
        ANYWHERE
concatenate:
        call need_string
        ld de,(BASIC_ACCUMULATOR)
        ld a,(de)
        add a,(hl)
        jp c,ls_error
        push hl
        call allocate_string
        pop hl
        push af
        push de
        push hl
        ld a,(hl)
        add a,e
        ld e,a
        adc a,d
        sub e
        ld d,a
        call release_string
        call nz,copy_characters
        pop hl
        pop de
        push de
        call release_descriptor
        call nz,copy_characters
        pop de
        pop af
        jp return_string

; Copies a number or a descriptor from HL to DE.
        ANYWHERE
copy_value:
        ld bc,VALUE_SIZE

; Copies BC bytes, at least one, from HL to DE.
copy_characters:
        ldir
        ret

; A = 1, 0 or -1 as the string whose descriptor is at HL is above, equal to or below the
; accumulator. Releases both.
        ANYWHERE
compare_strings:
        push hl
        call release_string
        ex de,hl
        pop hl
        push af
        call release_descriptor
        pop af
        ld b,a
        inc b
        inc c
.char:
        dec c
        jr z,.left_ended
        dec b
        jr z,.above
        ld a,(de)
        cp (hl)
        inc hl
        inc de
        jr z,.char
        jr nc,.below
.above:
        ld a,1
        ret
.left_ended:
        xor a
        dec b
        ret z
.below:
        ld a,-1
        ret

; Makes the string in the accumulator fit for a variable to keep, and returns HL = its descriptor.
; Text in the program is shared. No two variables share other text, so that it can be moved.
        ANYWHERE
own_string:
        ld hl,(BASIC_ACCUMULATOR)
        push hl
        inc hl
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        ld hl,BASIC_PROGRAM_START-1
        call compare_hl_de
        jr nc,.copy
        ld hl,(BASIC_VARIABLES_POINTER)
        call compare_hl_de
        pop hl
        jr nc,.keep
        call drop_temporary
        ret z
        push hl
.copy:
        pop hl
        ld bc,0FFh
        call substring
        ld hl,(BASIC_ACCUMULATOR)
.keep:
        jp drop_temporary
