; ---- The keys and the joystick ----

        IFUSED read_controls
; A = the JOY_ bits of the joystick, the pad's arrows and the space bar together. Z if there are none.
read_controls:
        push hl
        ld hl,.keys
        call read_keys
        ld l,a
        call read_joystick
        or l
        pop hl
        ret
.keys:  DB KEY_PAD_4,KEY_PAD_6,KEY_PAD_8,KEY_PAD_2,KEY_SPACE,0
        ENDIF

        IFUSED read_joystick
; A = a JOY_ bit for each switch that is closed. Z if there are none.
read_joystick:
        in a,(PORT_PARALLEL)
        cpl
        and JOY_LEFT+JOY_RIGHT+JOY_UP+JOY_DOWN+JOY_FIRE
        ret
        ENDIF

        IFUSED read_keys
; HL points to eight KEY_ codes, or fewer and a 0. A = a bit for each that is down, with bit 0 for
; the first. Z if there are none.
read_keys:
        push hl
        push bc
        ld bc,0100h                     ; the next bit, and those found
.key:   ld a,(hl)
        or a
        jr z,.done
        call key_down
        jr z,.up
        ld a,c
        or b
        ld c,a
.up:    inc hl
        sla b
        jr nz,.key
.done:  ld a,c
        or a
        pop bc
        pop hl
        ret
        ENDIF

        IFUSED key_down
; A = 1 and NZ if the key whose KEY_ code is in A is down, or else 0 and Z.
key_down:
        push bc
        ld c,a
        call lib_port_bits
        xor c
        and 0F0h
        xor c
        out (PORT_CONTROL),a
        ld a,c
        rrca
        rrca
        rrca
        rrca
        and 0Fh
        cp 0Fh
        jr nz,.mask
        inc a
.mask:  ld c,a
        in a,(PORT_STATUS)
        cpl
        and c
        pop bc
        ret z
        ld a,1
        ret
        ENDIF

        IFUSED wait_key
; Waits until all keys are up, and then for one to go down. A = its code, as from inkey. HL depends
; on how long that took, and so makes a good seed.
wait_key:
        ld l,12                         ; quiet scans in a row, which outlast a key's bounce
.quiet: call inkey
        jr nz,wait_key
        dec l
        jr nz,.quiet
.press: inc l
        call inkey
        jr z,.press
        push af
        ld a,r
        ld h,a
        pop af
        ret
        ENDIF

        IFUSED inkey
; A = the code on the cap of a key that is down now, and NZ; or 0 and Z. Letters are capitals, and
; SHIFT and its kin are not looked at. It never waits.
inkey:  push hl
        push bc
        call lib_port_bits
        and 0F0h
        ld c,a
.row:   ld a,c
        out (PORT_CONTROL),a
        in a,(PORT_STATUS)
        cpl
        and STATUS_KEYS
        call nz,.look_up
        jr nz,.done
        inc c
        ld a,c
        and CONTROL_KEY_ROW
        jr nz,.row
.done:  pop bc
        pop hl
        ret
.look_up:
        ld b,a
        ld a,c
        and CONTROL_KEY_ROW
        ld l,a
        add a,a
        add a,a
        add a,l
        add a,LOW .codes
        ld l,a
        adc a,HIGH .codes
        sub l
        ld h,a
.column:
        srl b
        sbc a,a
        and (hl)
        ret nz
        inc hl
        or b
        jr nz,.column
        ret
.codes: DB CHAR_ESC,0,0,0,0
        DB CHAR_CLEAR,0,' ',CHAR_SKIP,CHAR_ESC
        DB "XZAQ1","CDSW2","FRE43","BVGT5","MNHY6","KIJU7",",LO98","/.;P0",5Ch,"@][:"
        DB '_',CHAR_CR,CHAR_LF,"^-"
        DB "+*/-",0,"01487",".2569",0,0,0,"=3"
        ENDIF

        IFUSED lib_port_bits
; A's high digit = that of PORT_CONTROL as the Monitor last set it. Choosing a row writes the motors
; and the baud rate too, and they must stay as they are.
lib_port_bits:
        push hl
        push de
        ld hl,(TOP_OF_RAM)
        ld de,MWA_CONTROL-MWA_BELOW_TOP
        add hl,de
        ld a,(hl)
        pop de
        pop hl
        ret
        ENDIF
