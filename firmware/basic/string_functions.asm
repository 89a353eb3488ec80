; The functions that take or give a string.

; LEN(string)
        ANYWHERE
len_function:
        call release_string
        jp return_byte

; ASC(string)
        ANYWHERE
asc_function:
        call release_string
        jp z,fc_error
        ld a,(hl)
        jp return_byte

; VAL(string)
        ANYWHERE
val_function:
        call release_string
        push ix
        push hl
        pop ix
        call parse_number_within
        pop ix
        jp store_result

; A = DE = the expression at HL, from 0 to 255. Moves HL past it. Keeps IX and the alternate set.
        PIN BASIC_EVALUATE_BYTE
        call evaluate_number

; A = DE = the accumulator, from 0 to 255. Keeps HL and the alternate set.
        ASSERT $ == BASIC_GET_BYTE
get_byte:
        call get_integer
        ld a,d
        or a
        jp nz,fc_error
        ld a,e
        ret

; CHR$(code)
        ANYWHERE
chr_function:
        call need_number
        call get_byte
        push af
        ld a,1
        call allocate_string
        pop af
        ld (de),a
        ld a,1
        jp return_string

; STR$(number)
        ANYWHERE
str_function:
        call load_argument
        call format_number
        push hl
        ld a,b
        call allocate_string
        pop hl
        ld c,a
        jr return_copy

; LEFT$(string,count)
left_function:
        call string_and_byte
        ld c,a
        ld b,0
        jr last_argument

; RIGHT$(string,count)
right_function:
        call string_and_byte
        ld c,a
        ld a,(hl)
        sub c
        ld b,a
        jr nc,last_argument
        ld b,0
        jr last_argument

; MID$(string,start[,count])
mid_function:
        call string_and_byte
        sub 1
        jp c,fc_error
        push hl
        push af
        ld e,255
        call accept_comma
        call z,byte_argument
        pop bc
        ld c,e
        pop hl
last_argument:
        call expect_close

; accumulator = a copy of up to C characters, from offset B, of the string whose descriptor is at
; HL. Releases that string.
substring:
        ld a,(hl)
        sub b
        jr nc,.clip
        xor a
.clip:
        cp c
        jr nc,.allocate
        ld c,a
.allocate:
        push bc
        push hl
        ld a,c
        call allocate_string
        pop hl
        call release_descriptor
        pop bc
        ld a,c
        ld c,b
        ld b,0
        add hl,bc
        ld c,a

; accumulator = the C characters at HL, copied to the space allocated at DE.
return_copy:
        ld b,0
        ld a,c
        or a
        push de
        call nz,copy_characters
        pop de
        jp return_string

; Reads "(string,byte" at IX. Returns HL = the string's descriptor and A = the byte.
        ANYWHERE
string_and_byte:
        call expect_open
        call expression
        call expect_comma
        call need_string
        ld hl,(BASIC_ACCUMULATOR)
        push hl
        call byte_argument
        pop hl
        ret
