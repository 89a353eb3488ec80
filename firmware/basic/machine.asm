; Reaching the machine: memory, ports, machine code and the Monitor.

; accumulator = the print column. Keeps the alternate set.
        PIN BASIC_POS
return_column:
        ld a,(BASIC_COLUMN)

; accumulator = A. Keeps the alternate set.
        ASSERT $ == BASIC_RETURN_BYTE
return_byte:
        ld e,a
        ld d,0

; accumulator = DE, signed.
return_integer:
        call from_integer
        jp store_result

; USR(value). The routine finds the text pointer under its return address.
        ANYWHERE
usr_function:
        push ix
        ld hl,BASIC_USR_JUMP
        call BASIC_USR_JUMP
        pop ix
        jp need_number

; PEEK(address)
        ANYWHERE
peek_function:
        call to_integer
peek_read:                              ; the run-time checks count this read as the program's
        ld a,(de)
        jp from_byte

; POKE address,byte
        ANYWHERE
poke_statement:
        call integer_argument
        push de
        call next_byte_argument
        pop hl
        ld (hl),a
        ret

; INP(port). Programs patch the stub into a jump, whose low byte is then the "port".
        ANYWHERE
inp_function:
        call store_result
        call get_byte
        ld (BASIC_INP_STUB+1),a
        call BASIC_INP_STUB
        jp from_byte

; OUT port,byte. Its stub is patched likewise, and is given the text pointer in HL.
        ANYWHERE
out_statement:
        call byte_argument
        ld (BASIC_OUT_STUB+1),a
        call next_byte_argument
        push ix
        pop hl
        push hl
        call BASIC_OUT_STUB
        pop ix
        ret

; WAIT port,mask[,flip]: until the port, with the bits of `flip` inverted, has a bit of `mask` set.
        ANYWHERE
wait_statement:
        call byte_argument
        push de
        call next_byte_argument
        push af
        ld e,0
        call accept_comma
        call z,byte_argument
        pop hl
        pop bc
.poll:
        in a,(c)
        xor e
        and h
        jr z,.poll
        ret

; POS(any)
        ANYWHERE
pos_function:
        call is_string
        call nz,release_string
        jp return_column

FRE_STACK_USE           EQU 4           ; Exidy BASIC has this much more on its stack

; FRE(number) is the free memory, and FRE(string) the free string space after a collection.
        ANYWHERE
fre_function:
        ld hl,-FRE_STACK_USE

; The same, taking the free memory to end at SP+HL.
free_space:
        call is_string
        jr nz,.strings
        add hl,sp
        ld de,(BASIC_ARRAYS_END_POINTER)
        jr .difference
.strings:
        call release_string
        call collect_garbage
        ld hl,(BASIC_FREE_STRING_TOP)
        ld de,(BASIC_STACK_TOP)
.difference:
        or a
        sbc hl,de
        ex de,hl
        jp return_integer
