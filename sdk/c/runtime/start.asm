; The start-up code of a C program. The files of this folder are joined into its first module, this
; one first. A paragraph that defines _name:: is assembled only if the program uses that name and
; does not define it itself. load/c/link.c defines the constants that it lacks.
;
; SDCC passes a first argument in A or HL, and a second in L (a byte after a byte) or DE (a word).
; The rest lie on the stack, and the routine takes them off. A result goes in A, DE or HL:DE. Only
; IX must be kept.

CPM_ENTRY       EQU 0005h
CPM_TAIL        EQU 0080h
SPARE_BYTES     EQU 16                  ; between the variables and the stack, for the smallest heap

; Naming the sections here puts them in this order. Variables come last, so a tape need not hold them.
        SECTION code
        SECTION home
        SECTION initializer
first_values:
        SECTION gsinit
first_values_end:
set_up_statics:
        SECTION gsfinal
        ret
        SECTION data
        IF C_FOR_ROM_PAC
        ORG C_PAC_DATA_START
        ENDIF
c_data_start::
c_exit_status:: RESERVE 2
has_ended:      RESERVE 2               ; then, the complement of that status
        SECTION bss
        SECTION initialized
variables_with_values:
        SECTION code

; The stack stays where the Monitor has it, at the top of whatever RAM there is.
c_start::
        IF C_FOR_CPM
        ld sp,(CPM_ENTRY+1)
        ENDIF
        ld hl,-C_STACK_SIZE-SPARE_BYTES
        add hl,sp
        jr nc,c_refusal                 ; the stack alone is larger than RAM
        ld de,c_data_end-1              ; and the carry makes up the 1
        sbc hl,de
        jr c,c_refusal

        ld hl,c_data_start
        ld de,c_data_start+1
        ld bc,c_data_end-c_data_start-1
        ld (hl),0
        ldir
        ld hl,first_values
        ld de,variables_with_values
        ld bc,first_values_end-first_values
        ld a,b
        or c
        jr z,.copied
        ldir
.copied:
        call set_up_statics

; argv is built on the stack, from its end. Under CP/M it has the words of the command tail.
        ld hl,0
        push hl
        IF C_FOR_CPM
        ld b,h
        ld c,1
        ld a,(CPM_TAIL)
        add a,CPM_TAIL
        ld l,a
        cp 0FFh                         ; a full tail has no room for its closing 00
        jr nz,.has_room
        dec l
.has_room:
        inc l
        ld (hl),h
.back:  ld e,(hl)
        dec l
        ld a,l
        cp CPM_TAIL
        jr z,.between
        ld a,(hl)
        cp ' '
        jr nz,.back
.between:
        ld (hl),h
        inc e
        dec e
        jr z,.no_word
        inc l
        push hl
        dec l
        inc c
.no_word:
        ld a,l
        cp CPM_TAIL
        jr nz,.back
        push hl                         ; the program's name is not known, and so is empty
        ld l,h
        ELSE
        ld b,h
        ld c,l
        ENDIF
        add hl,sp
        ex de,hl
        ld h,b
        ld l,c
        call _main
        IF C_MAIN_HAS_RESULT
        ex de,hl
        ELSE
        ld hl,0
        ENDIF

; Ends the program with the result HL.
finish: ld (c_exit_status),hl
        ld a,l
        cpl
        ld l,a
        ld a,h
        cpl
        ld h,a
        ld (has_ended),hl
leave:  IF C_FOR_CPM
        jp 0
        ELSE
        jp MON_WARM_START
        ENDIF

c_refusal::
        ld hl,.text
.next:  ld a,(hl)
        or a
        jr z,leave
        call send
        inc hl
        jr .next
.text:  DB "NOT ENOUGH MEMORY",CHAR_CR,CHAR_LF,0

; Sends A to the console. Changes AF.
        IF C_FOR_CPM
CPM_WRITE       EQU 2
send:   push bc
        push de
        push hl
        push ix
        ld e,a
        ld c,CPM_WRITE
        call CPM_ENTRY
        pop ix
        pop hl
        pop de
        pop bc
        ret
        ELSE
send    EQU MON_SEND
        ENDIF
