; FOR and NEXT.
;
; An open loop has a frame on the stack, with these offsets from the top.

FRAME_TAG               EQU 0           ; TOKEN_FOR
FRAME_DIRECTION         EQU 1           ; the step's sign
FRAME_VARIABLE          EQU 2           ; the address of its value
FRAME_STEP              EQU 4
FRAME_LIMIT             EQU 8
FRAME_LINE              EQU 12
FRAME_TEXT              EQU 14          ; the end of the FOR statement
FOR_FRAME_SIZE          EQU 16

; FOR variable = start TO limit [STEP step]. An open loop on the same variable is dropped, with
; all the loops inside it.
        ANYWHERE
for_statement:
        call parse_name
        call simple_variable
        call assign_expression
        call need_number
        pop af                          ; the return address, where the frame is to go
        ex de,hl
        ld hl,0
        add hl,sp
        call find_loop
        jr nz,.open
        ld bc,FOR_FRAME_SIZE
        add hl,bc
        ld sp,hl
.open:
        push hl                         ; the text pointer's place, until it is known
        ld hl,(BASIC_CURRENT_LINE)
        push hl
        push de
        ld a,TOKEN_TO
        call expect
        call numeric_expression
        pop de
        PUSH_ACCUMULATOR
        push de
        ld a,1
        call return_byte
        ld a,TOKEN_STEP
        call accept
        call z,numeric_expression
        call load_accumulator
        call sign_of
        pop de
        PUSH_ACCUMULATOR
        push de
        ld d,a
        ld e,TOKEN_FOR
        push de
        ld hl,FRAME_TEXT
        add hl,sp
        push ix
        pop de
        ld (hl),e
        inc hl
        ld (hl),d
        jp run_next

; Looks for the loop on the variable at DE, from the frame at HL down to the first that is no loop.
; Returns Z and HL = its frame. Keeps DE.
        ANYWHERE
find_loop:
        ld a,(hl)
        cp TOKEN_FOR
        ret nz
        push hl
        inc hl
        inc hl
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        sbc hl,de
        pop hl
        ret z
        ld bc,FOR_FRAME_SIZE
        add hl,bc
        jr find_loop

; NEXT [variable[,variable...]]
        ANYWHERE
next_statement:
        pop bc                          ; the return address, which lies on the frames
        jr nz,.named
        ld hl,0
        add hl,sp
        ld a,(hl)
        cp TOKEN_FOR
        jr .found
.named:
        call variable
        ex de,hl
        ld hl,0
        add hl,sp
        call find_loop
.found:
        jp nz,nf_error
        ld sp,hl
        push ix
        push hl
        pop ix
        call step_loop
        jr z,.finished
        pop af                          ; the text pointer is not wanted
        ld l,(ix+FRAME_LINE)
        ld h,(ix+FRAME_LINE+1)
        ld (BASIC_CURRENT_LINE),hl
        ld l,(ix+FRAME_TEXT)
        ld h,(ix+FRAME_TEXT+1)
        jp run_on
.finished:
        pop ix
        ld hl,FOR_FRAME_SIZE
        add hl,sp
        ld sp,hl
        call accept_comma
        jr z,.named
        jp run_next

; Steps the variable of the loop whose frame is at HL and IX. Returns Z if it has passed the limit.
        ANYWHERE
step_loop:
        PAUSE 360
        inc hl
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        push hl
        push de
        call load_number
        exx
        pop hl
        push hl
        call load_number
        call add_numbers
        call round
        exx
        pop hl
        call store_y
        pop hl
        ld de,FRAME_LIMIT-FRAME_STEP
        add hl,de
        call load_number
        call compare_numbers
        cp (ix+FRAME_DIRECTION)
        ret
