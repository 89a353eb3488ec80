; ---- Tones and tunes ----
; All eight bits of the parallel port swing together, which suits a speaker on any of them, or a DAC.
; A tune is pairs of a NOTE_ code and its frames (1 to 255), and then a 0.

lib_burst_turns         EQU 44
lib_burst_t_states      EQU lib_burst_turns*47+49       ; about a millisecond

        IFUSED play_tune
; Plays the tune at HL to its end.
play_tune:
        push hl
        push bc
.note:  ld a,(hl)
        or a
        jr z,.done
        inc hl
        ld b,(hl)
        inc hl
        call play_note
        jr .note
.done:  pop bc
        pop hl
        ret
        ENDIF

        IFUSED play_note
; Plays the note or rest A for B frames (1 to 255). It ends in a short gap, so that a note can repeat.
play_note:
        push hl
        push de
        push bc
        call lib_step_of_note
        ld c,b
        ld b,0
        ld h,b
        ld l,c
        REPT 4
        add hl,hl
        ENDM
        srl c
        add hl,bc                       ; a frame is 16.5 bursts
        ld bc,-4
        add hl,bc
        ld b,h
        ld c,l
        call lib_sound
        ld hl,4*lib_burst_t_states
        call delay
        pop bc
        pop de
        pop hl
        ret
        ENDIF

        IFUSED tone
; Sounds HL Hz (40 to 10,000) for DE milliseconds.
tone:   push hl
        push de
        push bc
        ld b,d
        ld c,e
        ld d,h
        ld e,l
        srl d
        rr e
        add hl,de                       ; a step is 1.5 times the frequency
        ex de,hl
        call lib_sound
        pop bc
        pop de
        pop hl
        ret
        ENDIF

        IFUSED stop_tune
; Makes sound_frame silent.
stop_tune:
        push hl
        ld hl,.silence
        call start_tune
        pop hl
        ret
.silence:
        DB 0
        ENDIF

        IFUSED start_tune
; Gives sound_frame the tune at HL, in place of any other.
start_tune:
        ld (lib_next_note),hl
        xor a
        ld (lib_note_frames),a
        ret
        ENDIF

        IFUSED sound_frame
; Like end_frame, but it plays the tune as it waits. A = 1 and NZ, or 0 and Z if the tune was over.
; Call start_tune or stop_tune first.
sound_frame:
        push hl
        push de
        push bc
        ld b,h
        ld c,l
        ld hl,FRAME_T_STATES-320        ; less this routine's own
        ld a,(lib_note_frames)
        or a
        jr nz,.sound
        ld hl,(lib_next_note)
        or (hl)
        jr z,.over
        call lib_step_of_note
        ld (lib_note_step),de
        inc hl
        ld a,(hl)
        inc hl
        ld (lib_next_note),hl
        ld hl,FRAME_T_STATES-740        ; and those of starting a note
.sound: dec a
        ld (lib_note_frames),a
        or a
        sbc hl,bc
        jr c,.played
        ld de,-lib_burst_t_states-29    ; with the counting of it
        ld bc,-1
.count: inc bc
        add hl,de
        jr c,.count
        sbc hl,de
        call delay
        ld de,(lib_note_step)
        call lib_sound
.played:
        xor a
        inc a
        jr .done
.over:  ld hl,FRAME_T_STATES-180
        sbc hl,bc
        call nc,delay
        xor a
.done:  pop bc
        pop de
        pop hl
        ret
        ENDIF

        IFUSED lib_step_of_note
; DE = the step of note A, or 0 for a rest.
lib_step_of_note:
        ld de,0
        sub NOTE_C2
        cp NOTE_B7+1-NOTE_C2
        ret nc
        push hl
        ld d,7
.octave:
        dec d
        sub 12
        jr nc,.octave
        push de
        add a,12
        add a,a
        ld e,a
        ld d,0
        ld hl,.steps
        add hl,de
        ld e,(hl)
        inc hl
        ld d,(hl)
        pop af
.halve: srl d
        rr e
        dec a
        jr nz,.halve
        pop hl
        ret nc
        inc de                          ; to the nearest
        ret
.steps: IRP hertz,<4186,4435,4699,4978,5274,5588,5920,6272,6645,7040,7459,7902> ; C8 to B8
        DW hertz*65536*lib_burst_t_states/lib_burst_turns/2106333
        ENDM
        ENDIF

        IFUSED lib_sound
; Sounds for BC bursts. Each turn adds DE to HL, whose top bit is the wave. Changes BC and HL.
lib_sound:
        ld hl,0
        jr .more
.burst: push bc
        ld b,lib_burst_turns
.turn:  add hl,de
        ld a,h
        rla
        sbc a,a
        out (PORT_PARALLEL),a
        djnz .turn
        pop bc
        dec bc
.more:  ld a,b
        or c
        jr nz,.burst
        ret
        ENDIF
