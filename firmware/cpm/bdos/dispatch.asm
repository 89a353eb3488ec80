; From a call at 0005 to its function, and back. Programs allow the BDOS none of their stack.

; In: C = the function. Out: HL = its answer, A = L and B = H. Changes F, C, DE.
dispatch:
        ld (callers_stack),sp
        ld sp,bdos_stack
        ld a,c
        cp FUNCTION_COUNT
        jp nc,other_function
        ld hl,answer_byte
        push hl
        ld hl,functions

; Jumps to entry C of the table at HL, with A and DE as they are and E in C as well.
run_function:
        ld b,0
        add hl,bc
        add hl,bc
        ld c,(hl)
        inc hl
        ld h,(hl)
        ld l,c
        ld c,e                          ; where the BIOS takes a character
        jp (hl)

answer_byte:
        ld h,0

; In: A = the answer's low byte, H = its high byte.
answer_word:
        ld l,a
        ld b,h
        ld sp,(callers_stack)
        or a
        ret

functions:
        DW bios_warm_boot               ; 0
        DW read_and_echo                ; 1
        DW print_character              ; 2
        DW bios_reader_in               ; 3
        DW bios_punch_out               ; 4
        DW bios_list_out                ; 5
        DW direct_console               ; 6
        DW get_io_byte                  ; 7
        DW set_io_byte                  ; 8
        DW print_text                   ; 9
        DW edit_line                    ; 10
        DW key_status                   ; 11
        DW get_version                  ; 12
FUNCTION_COUNT  EQU ($-functions)/2

callers_stack:  DW 0
