; The keys, the sound and the pace of siege.asm.

WORK_T_STATES   EQU 10700               ; about what the game does in a frame

; Sounds for the rest of the frame, then reads the controls.
next_frame:
        ld hl,WORK_T_STATES
        call sound_frame
        ld (is_sounding),a
        ld a,(controls)
        cpl
        ld b,a
        call read_player
        ld (controls),a
        bit LEAVE,a
        jp nz,leave
        and b
        ld (new_controls),a
        ret

; Out: A = a bit for each control that is worked. Keeps B.
read_player:
        ld hl,keys
        call read_keys
        ld c,a
        rrca                            ; Z and X count as the arrows
        rrca
        and 1<<GO_LEFT|1<<GO_RIGHT
        or c
        ld c,a
        call read_joystick
        or c
        ret

keys:   DB KEY_PAD_4,KEY_PAD_6,KEY_Z,KEY_X,KEY_SPACE,KEY_D,KEY_ESC,0

; Plays the sound at HL to its end.
play_through:
        call start_tune
.frame: call next_frame
        ld a,(is_sounding)
        or a
        jr nz,.frame
        ret

wall_sound:     DB NOTE_G4,1, 0
paddle_sound:   DB NOTE_C4,3, 0
brick_sound:    DB NOTE_G5,1, NOTE_C6,2, 0
iron_sound:     DB NOTE_C7,1, NOTE_C6,1, NOTE_C7,1, 0
heart_sound:    DB NOTE_C5,3, NOTE_E5,3, NOTE_G5,3, NOTE_C6,6, 0
splash_sound:   DB NOTE_E4,3, NOTE_CS4,3, NOTE_A3,3, NOTE_F3,3, NOTE_CS3,3, NOTE_A2,8, NOTE_REST,25, 0
lament_sound:   DB NOTE_C5,18, NOTE_G4,18, NOTE_E4,18, NOTE_C4,40, NOTE_REST,90, 0
fanfare_sound:  DB NOTE_G4,7, NOTE_C5,7, NOTE_E5,7, NOTE_G5,14, NOTE_E5,7, NOTE_C6,28, NOTE_REST,40, 0

controls:       DB 0
new_controls:   DB 0                    ; those that were not worked in the frame before
is_sounding:    DB 0
