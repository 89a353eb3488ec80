; Moves the system from where it was loaded to the top of RAM, and starts it there.

; The Monitor keeps this much at the top, for its work area and its stack.
MONITOR_ROOM    EQU 100h

install_for_host:
        ld sp,BOOT_STACK
        ld hl,start_for_host-SYSTEM_BASE
        jr install

install_from_disk:
        ld hl,start_from_disk-SYSTEM_BASE

; In: HL = where to start, as an offset in the system.
install:
        ex de,hl
        ld hl,(TOP_OF_RAM)
        ld bc,1-MONITOR_ROOM
        add hl,bc
        ld a,h
        cp (HIGH LOAD_END)+SYSTEM_PAGES
        ld hl,too_small_text
        jr c,give_up_booting
        sub SYSTEM_PAGES
        ld h,a
        ld l,0
        ex de,hl
        add hl,de
        push hl

        push de
        ld hl,MOVABLE_START
        ld bc,MOVABLE_END-MOVABLE_START
        ldir
        pop de
        ld c,d
        ld hl,MOVABLE_MAP
.part:  call relocate-SYSTEM_BASE+MOVABLE_START
        ld a,h
        cp HIGH (MOVABLE_MAP+(MOVABLE_END-MOVABLE_START)/8)+1
        jr nz,.part
        ret

; Shows the text at HL, and leaves the Monitor in charge.
give_up_booting:
        call MON_SEND_TEXT
        jp MON_WARM_START

too_small_text:
        DB CHAR_CR,"CP/M needs 16K of RAM",CHAR_CR,0
