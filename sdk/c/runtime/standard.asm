; What SDCC's library leaves to each machine.

_putchar::
        ld a,l
        cp CHAR_LF
        ld a,CHAR_CR
        call z,send
        ld a,l
        call send
        ld e,l
        ld d,0
        ret

; It does not echo, since gets does.
_getchar::
        IF C_FOR_CPM
CPM_DIRECT_IO   EQU 6
CPM_ASK_FOR_KEY EQU 0FFh
CPM_END_OF_FILE EQU 1Ah
        push ix
.wait:  ld c,CPM_DIRECT_IO
        ld e,CPM_ASK_FOR_KEY
        call CPM_ENTRY
        or a
        jr z,.wait
        pop ix
        ld de,-1
        cp CPM_END_OF_FILE
        ret z
        ELSE
.wait:  call MON_RECEIVE
        jr z,.wait
        ENDIF
        ld d,0
        ld e,a
        cp CHAR_CR
        ret nz
        ld e,CHAR_LF
        ret

_exit:: jp finish

_abort::
        ld hl,1
        jp finish

; HL is the expression, and DE the function. The file and the line are on the stack.
___assert::
        pop af
        pop de
        pop bc
        push hl
        push bc
        push de
        ld hl,.format
        push hl
        call _printf
        jp _abort
.format:
        DB "%s:%u: assertion failed: %s",CHAR_LF,0

; malloc's library takes the heap's bounds for constants, but RAM is measured at run time. So it is
; given a small heap, whose first word then holds its end, and that word is moved up to the stack's
; room. If a later library keeps something else there, the heap stays small.
LEAST_HEAP      EQU 8
        SECTION gsinit
        ld hl,-C_STACK_SIZE
        add hl,sp
        push hl
        call ___sdcc_heap_init
        ld hl,(___sdcc_heap)
        ld de,___sdcc_heap_end
        or a
        sbc hl,de
        pop hl
        jr nz,heap_is_set
        ld (___sdcc_heap),hl
heap_is_set:
___sdcc_heap::  EQU c_data_end
___sdcc_heap_end:: EQU c_data_end+LEAST_HEAP
        SECTION code
