; Loading a file from tape.

TYPE_NO_RUN_BIT EQU 7

; LO[G] [name] [unit [a]]
        PIN MON_LOAD_COMMAND
load_command:
        call command_ends_in_g
        push af
        call skip_delimiters
        call take_name
        jr load

; Loads a file, and may run it. Needs IY.
; Entered by a jump, with the return address and then AF pushed: Z there to run the file.
; In: Z for the next file on unit 1. Or NZ, with HL at "[unit [a]]" and a CR: then NC for the file
; named in the header, C for the next.
; Out: DE = the go address. Changes AF, BC, HL.
        PIN MON_LOAD_BODY
load:
        jr nz,.options
        ld hl,no_options_text
        scf
.options:
        sbc a,a
        ld c,a                          ; not 0 if any name will do
        call send_newline
        call take_unit
        push af                         ; NZ if an address is given
        push bc
        call nz,take_number
        pop bc
        push de
        call motor_on
        call find_file

        ld hl,loading_text
        call has_data_leader
        call nz,send_text
        pop hl
        pop af
        jr nz,.read
        ld l,(iy+MWA_FOUND_HEADER+HEADER_LOAD_ADDRESS)
        ld h,(iy+MWA_FOUND_HEADER+HEADER_LOAD_ADDRESS+1)
.read:  ld c,STORE
        call read_data
        call motor_off

        call send_files_heading
        call send_header                ; leaves the go address in DE
        pop af
        ret nz
        bit TYPE_NO_RUN_BIT,(iy+MWA_FOUND_HEADER+HEADER_TYPE)
        ret nz
        ld h,d
        ld l,e
        jp (hl)

; Reads the tape through the header of the wanted file, naming each that it meets. Needs IY.
; In: C = 0 if the name must match. Changes AF, B, DE, HL.
find_file:
        call read_header
        call has_data_leader
        jr z,.compare
        ld hl,found_text
        call send_text
        call send_header
.compare:
        inc c
        dec c
        ret nz
        ld a,MWA_FOUND_HEADER+HEADER_NAME
        call work_area_field
        ex de,hl
        ld hl,MWA_HEADER-MWA_FOUND_HEADER
        add hl,de
        ld b,HEADER_NAME_SIZE
.letter:
        ld a,(de)
        cp (hl)
        jr nz,.other
        inc de
        inc hl
        djnz .letter
        ret
.other: call skip_data
        jr find_file

; Needs IY.
; Out: Z if the command's name ends in G; HL just past the name. Changes A, B.
command_ends_in_g:
        call first_word
.letter:
        ld b,a
        inc hl
        ld a,(hl)
        cp FIRST_IN_WORD
        jr nc,.letter
        ld a,b
        cp 'G'
        ret

found_text:     DB "FOUND - ",0
no_options_text: DB CHAR_CR
loading_text:   DB CHAR_CR,"LOADING -",0

; Folds A to upper case. Changes F.
        PIN MON_UPPER_CASE
upper_case:
        cp 'a'
        ret c
        cp 'z'+1
        ret nc
        sub 'a'-'A'
        ret
