; What joins the published entry points to our own routines.
;
; A caller passes the text pointer in HL, and a number in the accumulator or in BCDE: the exponent
; in B, and the stored mantissa in C, D and E. It may have values of its own in IX and the alternate
; set, so every entry that returns keeps those.
;
; An entry begins by calling an adapter, which runs the rest of that entry as a subroutine and then
; returns to the entry's caller.

ADAPTER_STACK_USE EQU 12 ; what keep_extra_registers adds to the stack

; Runs the rest, and keeps IX and the alternate set. AF, BC, DE and HL pass in and out.
        ANYWHERE
keep_extra_registers:
        ex (sp),ix
        exx
        push bc
        push de
        push hl
        exx
        ex af,af'
        push af
        ex af,af'
        call jump_to_ix
        ex af,af'
        pop af
        ex af,af'
        exx
        pop hl
        pop de
        pop bc
        exx
        pop ix
        ret

        ANYWHERE
jump_to_ix:
        jp (ix)

; Runs the rest with IX at the text at HL, and with the results of `peek` unless Z is set. Returns
; HL = the next character that is not a space, and the rest's DE.
        ANYWHERE
with_text:
        pop bc
        call keep_extra_registers
        push hl
        pop ix
        call nz,peek
        call .rest
        call peek
        push ix
        pop hl
        ret
.rest:
        push bc
        ret

; Runs the rest with Y = BCDE and X = the accumulator, then stores X there. Keeps BC, DE.
        ANYWHERE
with_numbers:
        pop hl
        call keep_extra_registers
        push bc
        push de
        push hl
        call load_operands
        pop ix
        call jump_to_ix
        call store_result
        pop de
        pop bc
        ret

; Y = BCDE, and X = the accumulator.
        ANYWHERE
load_operands:
        ld h,c
        set 7,h
        ld l,d
        ld d,e
        ld e,0
        exx
        jp load_accumulator
