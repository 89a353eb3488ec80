; The keyboard. Choosing a row writes the whole control port, so its other bits come from the work
; area. Programs read the port after these calls, and rely on the row that each leaves chosen.

KEYS_PER_ROW    EQU 5
RUN_STOP_BIT    EQU 0                   ; row 0
GRAPHIC_BIT     EQU 1
CTRL_BIT        EQU 2
SHIFT_LOCK_BIT  EQU 3
SHIFT_BIT       EQU 4
ESC_ROW         EQU 1
ESC_BIT         EQU 4
REPEAT_ROW      EQU 1
REPEAT_BIT      EQU 1
C_KEY_ROW       EQU 3
C_KEY_BIT       EQU 0

; Games take their pace from the scan, which lasts 4 ms when no key is down.
ROW_DELAY       EQU 364/DELAY_T_STATES
DEBOUNCE_DELAY  EQU 4100/DELAY_T_STATES
REPEAT_DELAY    EQU 4800                ; 60 ms

; Looks for a break key, without waiting.
; Out: A = CHAR_ESC (for RUN/STOP too) or CHAR_CTRL_C, and NZ; or A = 0 and Z.
        PIN MON_BREAK_CHECK_BODY
break_check:
        push iy
        call find_work_area
        push bc
        ld c,(iy+MWA_CONTROL)
        call read_break_keys
        pop bc
        pop iy
        ret

; In: C = the control port's upper bits. Out: as break_check.
read_break_keys:
        ld a,ESC_ROW
        or c
        out (PORT_CONTROL),a
        in a,(PORT_STATUS)
        and 1<<ESC_BIT
        jr z,.escape
        ld a,c
        out (PORT_CONTROL),a
        in a,(PORT_STATUS)
        bit RUN_STOP_BIT,a
        jr z,.escape
        and 1<<CTRL_BIT
        jr nz,.none
        ld a,C_KEY_ROW
        or c
        call read_keys
        and 1<<C_KEY_BIT
        ret z
        or CHAR_CTRL_C
        ret
.escape:
        ld a,CHAR_ESC
        or a
        ret
.none:  xor a
        ret

; Copies the standard graphics to codes 80-BF. Changes F, BC, DE, HL.
        PIN MON_LOAD_GRAPHICS
load_graphics:
        ld hl,standard_graphics
        ld de,GRAPHIC_GLYPHS
        ld bc,USER_GLYPHS-GRAPHIC_GLYPHS
        ldir
        ret

; Scans the keyboard once. If a key is down, waits for its release.
; Out: A = its code and NZ, or A = 0 and Z. REPEAT gives the last code again after 60 ms.
        PIN MON_KEYBOARD_BODY
keyboard:
        push iy
        call find_work_area
        push hl
        push de
        push bc
        ld a,(iy+MWA_CONTROL)
        and 0FFh-CONTROL_KEY_ROW
        ld c,a                          ; the control port, with the row
        ld e,0                          ; the number of the row's first key

.row:   ld hl,ROW_DELAY
        call delay
        ld a,c
        call read_keys
        jr nz,.debounce
.next_row:
        ld a,e
        add a,KEYS_PER_ROW
        ld e,a
        inc c
        cp KEYBOARD_ROWS*KEYS_PER_ROW
        jr nz,.row
        xor a
        jr .finish

.debounce:
        ld b,a
        ld hl,DEBOUNCE_DELAY
        call delay
        ld a,c
        call read_keys
        and b
        ld b,a                          ; the keys that stayed down
        ld a,e
        cp REPEAT_ROW*KEYS_PER_ROW
        ld a,b
        jr c,.first_row
        jr nz,.any_key
        bit REPEAT_BIT,b
        jr z,.any_key

        ld hl,REPEAT_DELAY
        call delay
        ld a,(iy+MWA_LAST_KEY)
        jr .finish

.first_row:
        and 1<<RUN_STOP_BIT             ; the others are shift keys
.any_key:
        or a
        jr z,.next_row
        ld d,1                          ; becomes the mask of the first key down
.column:
        rrca
        jr c,.found
        sla d
        inc e
        jr .column

.found: ld a,c
        and 0FFh-CONTROL_KEY_ROW
        call read_keys
        ld b,a
.held:  ld a,c
        call read_keys
        and d
        jr nz,.held
        call key_code
        ld (iy+MWA_LAST_KEY),a

.finish:
        or a
        pop bc
        pop de
        pop hl
        pop iy
        ret

; In: A = the control port, with the row. Out: A = a bit for each key down; Z if none is.
read_keys:
        out (PORT_CONTROL),a
        in a,(PORT_STATUS)
        cpl
        and STATUS_KEYS
        ret

; In: E = the key's number, B = the keys that are down in row 0.
; Out: A = its code. Changes F, D, HL.
key_code:
        ld d,0
        bit GRAPHIC_BIT,b
        jr z,.text
        ld hl,graphic_codes
        add hl,de
        ld a,(hl)
        or a
        jr z,.text
        bit SHIFT_BIT,b
        ret z
        or FIRST_USER_GRAPHIC
        ret

.text:  ld hl,control_codes
        bit CTRL_BIT,b
        jr nz,.look_up
        ld hl,shifted_codes
        bit SHIFT_BIT,b
        jr nz,.look_up
        ld hl,locked_codes
        bit SHIFT_LOCK_BIT,b
        jr nz,.look_up
        ld hl,plain_codes
.look_up:
        add hl,de
        ld a,(hl)
        ret
