; Whole sectors, between the disk and sector_buffer. Throughout, BC is the place of either of the
; sector's records, and is kept.

TRANSFER_TRIES  EQU 10

sector_header   EQU sector_buffer+1
sector_data     EQU sector_header+HEADER_SIZE
sector_checksum EQU sector_data+DATA_SIZE

passing_header: DS 4,0

; Reads the sector, unless the buffer has it.
; Out: A = 0 and Z, or TRANSFER_FAILED and NZ. Changes DE, HL.
cache_sector:
        ld hl,(cached_place)
        ld a,c
        and 0FEh
        xor l
        ld l,a
        ld a,b
        xor h
        or l
        ret z
        ld hl,try_reading
        jr transfer_sector

; Writes the buffer's data. Out: as cache_sector.
store_sector:
        ld hl,sector_buffer
        ld (hl),SYNC_BYTE
        inc hl
        ld (hl),b
        inc hl
        call sector_number
        ld (hl),a
        ld a,TAG_SIZE
.tag:   inc hl
        ld (hl),0
        dec a
        jr nz,.tag
        call sum_sector
        ld (hl),a
        ld hl,try_writing

; In: HL = a routine that makes one try, and answers Z for success. Out: as cache_sector.
transfer_sector:
        ld (.attempt+1),hl
        ld hl,NO_PLACE
        ld (cached_place),hl
        call start_drive
        jr nz,.failed
        ld a,TRANSFER_TRIES
.try:   push af
        and 3
        call z,forget_track             ; the head may not be where it is thought to be
        call seek_track
.attempt:
        call 0
        pop de
        jr z,.done
        ld a,d
        dec a
        jr nz,.try
.failed:
        xor a
        inc a
        ASSERT TRANSFER_FAILED == 1
        ret
.done:  ld h,b
        ld l,c
        res 0,l
        ld (cached_place),hl
        xor a
        ret

; Out: Z if the sector is whole, and is the one that was wanted. Changes A, DE, HL.
try_reading:
        push bc
        call wait_for_place
        ld de,sector_buffer
        ld b,SECTOR_SIZE/2
        call receive_pairs
        pop bc
        call sum_sector
        cp (hl)
        ret nz
        ld hl,sector_buffer
        call check_track
        ret nz
        inc hl
        call sector_number
        cp (hl)
        ret

; A write to the wrong track would spoil another file, so it first reads the next header to pass.
; Out: Z if the sector was written. Changes A, DE, HL.
try_writing:
        push bc
        ld b,1
        call wait_for_sectors
        ld de,passing_header
        ld b,2
        call receive_pairs
        pop bc
        ld hl,passing_header
        call check_track
        ret nz

        push bc
        call wait_for_place
        ld (hl),COMMAND_WRITE
        ld de,sector_buffer
        ld b,SECTOR_SIZE/2
        WAIT_FOR_TRANSFER
.pair:  ld a,(de)
        ld (hl),a
        inc de
        ld a,(de)
        ld (hl),a
        inc de
        djnz .pair
        inc b
        call wait_for_sectors           ; the drive records until then, and must be left alone
        pop bc
        xor a
        ret

; Out: Z if the sector that starts at HL is from the place's track; HL is then at that byte.
; Changes A.
check_track:
        ld a,(hl)
        cp SYNC_BYTE
        ret nz
        inc hl
        ld a,(hl)
        cp b
        ret

; Out: HL = the first register, as the sector starts. Changes AF, E.
wait_for_place:
        call sector_number
        or 1<<SECTOR_FLAG_BIT
        ld e,a
        ld hl,(registers)
.find:  ld a,(hl)
        and SECTOR_AND_FLAG
        cp e
        jr nz,.find
        ret

; Stores at DE the first 2 x B bytes of the sector that is starting.
; In: HL = the first register. Changes AF, B, DE, HL.
receive_pairs:
        WAIT_FOR_TRANSFER
.pair:  ld a,(hl)
        ld (de),a
        inc de
        ld a,(hl)
        ld (de),a
        inc de
        djnz .pair
        ret

; Out: A = the number of the place's sector. The reserved tracks have no skew. Changes F, E.
sector_number:
        ld a,b
        cp RESERVED_TRACKS
        ld a,c
        res 0,a
        ld e,a
        jr c,.halve
        add a,a
        add a,a
        add a,e
        ASSERT SKEW == 5
.halve: rrca
        and SECTORS-1
        ret

; Out: A = what the buffer's checksum should be, and HL = where it lies. Changes F, E.
sum_sector:
        ld hl,sector_header
        ld e,SUMMED_SIZE/2
        xor a
.pair:  adc a,(hl)
        inc hl
        adc a,(hl)
        inc hl
        dec e
        jr nz,.pair
        ret
