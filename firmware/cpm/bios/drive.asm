; Selecting a drive and moving its head. Throughout, BC is a place, and is kept.

UNKNOWN_TRACK   EQU 0FFh
HOMING_LIMIT    EQU TRACKS+STEPS_BEFORE_HOMING+16

registers:      DW 0
head_tracks:    DS DRIVES,UNKNOWN_TRACK

; Selects the drive, if it is not selected. One with no disk is given a second to come ready.
; Out: Z if it is ready, and HL = the first register. Changes A, DE.
start_drive:
        call drive_number
        or COMMAND_SELECT
        ld e,a
        ld hl,(registers)
        call drive_is_ready
        ret z
        ld d,0
.try:   ld (hl),e
        call drive_is_ready
        jr z,.settle
        xor a
.pause: nop
        nop
        nop
        nop
        dec a
        jr nz,.pause
        dec d
        jr nz,.try
        inc d
        ret
.settle:
        push bc
        ld b,SECTORS_TO_SELECT
        call wait_for_sectors
        pop bc
        xor a
        ret

; In: E = the command that selects it, HL = the first register. Out: Z if so. Changes A.
drive_is_ready:
        inc l
        ld a,(hl)
        dec l
        and READY_AND_DRIVE
        cp e
        ret

; Out: A = the place's drive. Changes F.
drive_number:
        ld a,c
        rlca
        rlca
        and DRIVES-1
        ret

; Out: HL = the byte that says where the drive's head is. Changes AF, DE.
find_head_track:
        call drive_number
        ld e,a
        ld d,0
        ld hl,head_tracks
        add hl,de
        ret

; Changes AF, DE, HL.
forget_track:
        call find_head_track
        ld (hl),UNKNOWN_TRACK
        ret

; Brings the selected drive's head to the track. Changes AF, DE, HL.
seek_track:
        call find_head_track
        ld a,(hl)
        cp b
        ret z
        ld (hl),b
        push bc
        ld c,b
        ld d,a
        ld b,1
        call wait_for_sectors           ; so that the first step gets its full time
        ld a,d
        cp UNKNOWN_TRACK
        call z,find_track_0
        sub c
        ld e,COMMAND_STEP_OUT
        jr nc,.move
        ld e,COMMAND_STEP_IN
        neg
.move:  ld d,a
        call nz,take_steps
        pop bc
        ret

; In: HL = the first register. Out: A = 0. Changes F, B, DE.
find_track_0:
        call is_on_track_0
        ld de,STEPS_BEFORE_HOMING*100h+COMMAND_STEP_IN
        call nz,take_steps
        ld de,HOMING_LIMIT*100h+COMMAND_STEP_OUT
.out:   call take_step
        call is_on_track_0
        jr nz,.found
        dec d
        jr nz,.out
.found: xor a
        ret

; In: HL = the first register. Out: NZ if so. Changes A.
is_on_track_0:
        inc l
        ld a,(hl)
        dec l
        and 1<<TRACK_0_BIT
        ret

; In: D = how many, E = the command, HL = the first register. Changes AF, B, D.
take_steps:
        call take_step
        dec d
        jr nz,take_steps
        ret

take_step:
        ld (hl),e
        ld b,SECTORS_TO_STEP

; Waits for B sectors to start. Out: HL = the first register. Changes AF, B.
wait_for_sectors:
        ld hl,(registers)
        WAIT_FOR_SECTORS
        ret
