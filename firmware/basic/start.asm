; Cold and warm starts.

MONITOR_RESERVE         EQU 100h        ; at the top of RAM, for the Monitor's work area and stack
FIRST_STRING_SPACE      EQU 50
IDLE_STACK_USE          EQU 14          ; so that the banner agrees with PRINT FRE(0)

; Sets up the work area with no program, and prints the banner.
        PIN BASIC_COLD_START
cold_start:
        ld hl,fresh_work_area
        ld de,BASIC_WARM_JUMP
        ld bc,FRESH_SIZE
        ldir
        ld b,BASIC_PROGRAM_START-BASIC_WARM_JUMP-FRESH_SIZE
        xor a
.clear:
        ld (de),a
        inc de
        djnz .clear
        ld hl,(TOP_OF_RAM)
        ld de,-MONITOR_RESERVE
        add hl,de
        ld (BASIC_MEMORY_TOP),hl
        ld de,-FIRST_STRING_SPACE
        add hl,de
        ld (BASIC_STACK_TOP),hl
        call erase_program
        ld hl,banner
        call print_text
        ld hl,(BASIC_STACK_TOP)
        ld de,-(BASIC_PROGRAM_START+FINAL_LINK_SIZE+IDLE_STACK_USE)
        add hl,de
        call print_decimal
        ld hl,bytes_free
        call print_text
        jr warm_start

banner:
        DB CHAR_CR,CHAR_LF,"SORC BASIC 1.0",CHAR_CR,CHAR_LF,0

        PIN BASIC_BYTES_FREE_TEXT
bytes_free:
        DB " BYTES FREE",CHAR_CR,CHAR_LF,CHAR_CR,CHAR_LF,0

; Takes commands again, keeping the program and its variables.
        PIN BASIC_WARM_START
warm_start:
        ld sp,(BASIC_STACK_TOP)
        call reset_stack
        jp ready

; The work area from BASIC_WARM_JUMP up, as a cold start leaves it.
        ANYWHERE
fresh_work_area:
        jp warm_start
        ASSERT $-fresh_work_area == BASIC_USR_JUMP-BASIC_WARM_JUMP
        jp fc_error
        ASSERT $-fresh_work_area == BASIC_OUT_STUB-BASIC_WARM_JUMP
        out (0),a
        ret
        DS RND_MULTIPLIERS-BASIC_OUT_STUB-3,0
        DB 35h,4Ah,0CAh,99h             ; -26514538
        DB 39h,1Ch,76h,98h              ; 16129081
        DB 22h,95h,0B3h,98h             ; -11769122
        DB 0Ah,0DDh,47h,98h             ; 13098250
        DB 53h,0D1h,99h,99h             ; -20161190
        DB 0Ah,1Ah,9Fh,98h              ; -10426890
        DB 65h,0BCh,0CDh,98h            ; -13483109
        DB 0D6h,77h,3Eh,98h             ; 12482518
        ASSERT $-fresh_work_area == RND_LAST-BASIC_WARM_JUMP
        DB 52h,0C7h,4Fh,80h
        ASSERT $-fresh_work_area == BASIC_INP_STUB-BASIC_WARM_JUMP
        in a,(0)
        ret
        ASSERT $-fresh_work_area == BASIC_NULLS-BASIC_WARM_JUMP
        DB 1,SCREEN_COLUMNS,3*ZONE_WIDTH,0 ; no nulls, width, last zone, not muted
        DW 0,DIRECT_MODE                ; the stack's top is set later
        ASSERT $-fresh_work_area == BASIC_PROGRAM_POINTER-BASIC_WARM_JUMP
        DW BASIC_PROGRAM_START
FRESH_SIZE              EQU $-fresh_work_area
