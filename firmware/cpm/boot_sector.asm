; Track 0, sector 0: loads the rest of the reserved tracks. Of the boot ROM it needs only the
; registers' address, and the head on track 0. It sums as it reads, to keep up with the disk.

BOOT_TRIES      EQU 10
BOOT_STACK      EQU LOAD_ADDRESS-HEADER_SIZE

        jp load_tracks
        ASSERT $ == 0403h               ; for a host that has loaded the tracks itself
        jp install_for_host

load_tracks:
        ld sp,BOOT_STACK
        ld d,(HIGH LOAD_ADDRESS)+1
.sector:
        ld b,BOOT_TRIES
.try:   push bc
        push de
        call load_page
        pop de
        pop bc
        jr z,.loaded
        djnz .try
        ld hl,unreadable_text
        jp give_up_booting
.loaded:
        inc d
        ld a,d
        cp HIGH LOAD_END
        jp z,install_from_disk
        cp (HIGH LOAD_ADDRESS)+SECTORS
        call z,step_to_track_1
        jr .sector

unreadable_text:
        DB CHAR_CR,"CP/M: the system tracks cannot be read",CHAR_CR,0

; Changes AF, B, HL.
step_to_track_1:
        ld hl,(REGISTERS_POINTER)
        ld (hl),COMMAND_STEP_IN
        ld b,SECTORS_TO_STEP+1          ; the first comes early
        WAIT_FOR_SECTORS
        ret

; Reads the sector that belongs in page D.
; Out: Z if it is good. Changes A, BC, DE, HL.
load_page:
        ld a,d
        sub HIGH LOAD_ADDRESS
        ld e,0
        ld l,e
        cp SECTORS
        jr c,.header_known
        sub SECTORS
        inc l
.header_known:
        ld h,a
        push hl                         ; the track and the sector, as the header has them
        or 1<<SECTOR_FLAG_BIT
        ld b,a
        ld hl,(REGISTERS_POINTER)
.find:  ld a,(hl)
        and SECTOR_AND_FLAG
        cp b
        jr nz,.find
        WAIT_FOR_TRANSFER
        ld a,(hl)                       ; the sync byte
        ld c,(hl)
        ld b,(hl)
        push bc
        ld a,c
        add a,b
        ld b,TAG_SIZE
.tag:   adc a,(hl)
        djnz .tag
        ld c,a
.data:  TAKE_BYTE
        djnz .data
        ld a,(hl)
        pop hl
        pop de
        cp c
        ret nz
        sbc hl,de
        ret

        DS LOAD_ADDRESS+DATA_SIZE-2-$,0
        DW LOAD_ADDRESS-HEADER_SIZE     ; where the boot ROM is to put this sector
