; The keys, the sound and the pace of siege.asm. The Sorcerer has no timer, so the loop that fills
; out each frame also makes the sound.

SPEAKER_BIT     EQU 01h
WORK_T_STATES   EQU 9000                ; about what the game does in a frame
TURN_T_STATES   EQU 39
FRAME_TURNS     EQU (FRAME_T_STATES-WORK_T_STATES)/TURN_T_STATES

; Sounds for the rest of the frame, then reads the controls.
end_frame:
        call next_pitch
        ld c,a
        ld b,a
        add a,0FFh
        sbc a,a
        and SPEAKER_BIT
        ld e,a                          ; nothing to flip during a rest
        ld hl,FRAME_TURNS
        ld a,(speaker)
        ld d,a
.turn:  djnz .same
        ld b,c
        ld a,d
        xor e
        ld d,a
        out (PORT_PARALLEL),a
.same:  dec hl
        ld a,h
        or l
        jr nz,.turn
        ld a,d
        ld (speaker),a

        ld a,(controls)
        cpl
        push af
        call read_controls
        ld (controls),a
        bit LEAVE,a
        jp nz,leave
        pop bc
        and b
        ld (new_controls),a
        ret

; Out: A = a bit for each control that is worked.
read_controls:
        in a,(PORT_PARALLEL)
        cpl
        and STICK_BITS
        ld c,a
        ld hl,keys
        ld b,(keys_end-keys)/3
.key:   ld a,(hl)
        inc hl
        out (PORT_CONTROL),a
        in a,(PORT_STATUS)
        and (hl)
        inc hl
        jr nz,.up
        ld a,c
        or (hl)
        ld c,a
.up:    inc hl
        djnz .key
        ld a,c
        ret

; A row, a column's mask, and the control.
keys:   DB 13,04h,1<<GO_LEFT            ; the pad's 4, which is the left arrow
        DB 14,08h,1<<GO_RIGHT           ; the pad's 6
        DB 2,02h,1<<GO_LEFT             ; Z
        DB 2,01h,1<<GO_RIGHT            ; X
        DB 1,04h,1<<FIRE                ; Space
        DB 3,02h,1<<SHOW_DEMO           ; D
        DB 1,10h,1<<LEAVE               ; ESC
keys_end:

; Starts the sound at HL, in place of any other.
play:   ld (sound),hl
        xor a
        ld (note_frames),a
        ret

; Plays the sound at HL to its end.
play_through:
        call play
.frame: call end_frame
        ld hl,(sound)
        ld a,(hl)
        or a
        jr nz,.frame
        ret

; Out: A = the turns in half a wave during this frame, or 0 for silence.
next_pitch:
        ld hl,(sound)
        ld a,(hl)
        or a
        ret z
        inc hl
        ld c,(hl)
        inc hl
        ld b,a
        ld a,(note_frames)
        inc a
        cp b
        jr c,.counted
        ld (sound),hl
        xor a
.counted:
        ld (note_frames),a
        ld a,c
        ret

; A sound is its notes, each as frames and a pitch, and then 00.
TURN_HZ         EQU 2106333/TURN_T_STATES/2
C4              EQU TURN_HZ/262
E4              EQU TURN_HZ/330
G4              EQU TURN_HZ/392
C5              EQU TURN_HZ/523
E5              EQU TURN_HZ/659
G5              EQU TURN_HZ/784
C6              EQU TURN_HZ/1047
REST            EQU 0

wall_sound:     DB 1,G4, 0
paddle_sound:   DB 3,C4, 0
brick_sound:    DB 1,G5, 2,C6, 0
iron_sound:     DB 1,C6/2, 1,C6, 1,C6/2, 0
heart_sound:    DB 3,C5, 3,E5, 3,G5, 6,C6, 0
splash_sound:   DB 3,80, 3,100, 3,125, 3,155, 3,190, 8,240, 25,REST, 0
lament_sound:   DB 18,C5, 18,G4, 18,E4, 40,C4, 90,REST, 0
fanfare_sound:  DB 7,G4, 7,C5, 7,E5, 14,G5, 7,E5, 28,C6, 40,REST
silence:        DB 0

controls:       DB 0
new_controls:   DB 0                    ; those that were not worked in the frame before
sound:          DW silence
note_frames:    DB 0
speaker:        DB 0
