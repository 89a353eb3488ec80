; ---- Calls from BASIC ----

        IFUSED usr_call
; For USR to point at. USR(address) calls that routine with the registers in reg_a to reg_l, stores
; its results there, and gives A.
usr_call:
        call BASIC_GET_INTEGER
        call .enter
        ld (reg_c),bc
        ld (reg_e),de
        ld (reg_l),hl
        ld (reg_a),a
        jp BASIC_RETURN_BYTE
.enter: push de
        ld bc,(reg_c)
        ld de,(reg_e)
        ld hl,(reg_l)
        ld a,(reg_a)
        ret
        ENDIF

; BASIC's machine code is in RAM, so these can lie here and start as 0. usr_call loads them in pairs.
        IFUSED reg_a
reg_a:  DB 0
        ENDIF

        IFUSED reg_b
reg_b   EQU reg_c+1
        ENDIF
        IFUSED reg_c
reg_c:  DW 0
        ENDIF

        IFUSED reg_d
reg_d   EQU reg_e+1
        ENDIF
        IFUSED reg_e
reg_e:  DW 0
        ENDIF

        IFUSED reg_h
reg_h   EQU reg_l+1
        ENDIF
        IFUSED reg_l
reg_l:  DW 0
        ENDIF
