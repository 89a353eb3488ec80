; "Frere Jacques" as a round for three voices, through an 8-bit DAC on the parallel port.
;
;     sorc run examples/tune.asm
;     sorc run --headless examples/tune.asm --audio tune.wav
;
; Each voice steps through a wave of 256 samples, and the size of its step is its pitch. The three
; samples are added and written to the port, every SAMPLE_T_STATES. There is a wave for each
; loudness, so a note dies away by moving from one to the next.

        INCLUDE "sorcerer.inc"

SAMPLE_T_STATES EQU 3*65+31
SAMPLE_RATE     EQU 2106333/SAMPLE_T_STATES
BURST_SAMPLES   EQU 256                 ; between changes of loudness
BEAT_BURSTS     EQU 9
LOUDEST         EQU 15
ENTRY_BEATS     EQU 16                  ; from one voice's entry to the next

; A note is its step, in 256ths of a sample. The frequencies are in tenths of a hertz.
HOLD            EQU 0
C4              EQU 2616*6554/SAMPLE_RATE
F4              EQU 3492*6554/SAMPLE_RATE
G4              EQU 3920*6554/SAMPLE_RATE
A4              EQU 4400*6554/SAMPLE_RATE
B4_FLAT         EQU 4662*6554/SAMPLE_RATE
C5              EQU 5233*6554/SAMPLE_RATE
D5              EQU 5873*6554/SAMPLE_RATE

; A voice adds its next sample to A. It keeps its state in its own operands, at these offsets.
VOICE_STEP      EQU 4
VOICE_WAVE      EQU 12
VOICE_SIZE      EQU 14
VOICE   MACRO
        LOCAL phase
phase:  ld hl,0
        ld de,0
        add hl,de
        ld (phase+1),hl
        ld l,h
        ld h,HIGH waves
        add a,(hl)
        ENDM

        ORG 100h
start:  ld hl,title
        call MON_SEND_TEXT
        ld hl,melody
        ld b,(tune_end-melody)/2
.beat:  push bc
        push hl
        call strike_notes
        call play_beat
        pop hl
        pop bc
        call MON_BREAK_CHECK
        ret nz
        inc hl
        inc hl
        djnz .beat
        ret

; In: HL = the first voice's place in the melody. Each other voice is ENTRY_BEATS behind.
strike_notes:
        ld ix,voices
        ld b,3
.voice: ld e,(hl)
        inc hl
        ld a,(hl)
        or e
        jr z,.held
        ld a,(hl)
        ld (ix+VOICE_STEP),e
        ld (ix+VOICE_STEP+1),a
        ld (ix+VOICE_WAVE),(HIGH waves)+LOUDEST
.held:  ld de,-2*ENTRY_BEATS-1
        add hl,de
        ld de,VOICE_SIZE
        add ix,de
        djnz .voice
        ret

play_beat:
        ld c,BEAT_BURSTS
burst:  ld b,LOW BURST_SAMPLES
sample: ld a,80h                        ; the middle of the DAC's range
voices: VOICE
        ASSERT $ == voices+VOICE_SIZE
        VOICE
        VOICE
        out (PORT_PARALLEL),a
        djnz sample
        bit 0,c
        call z,fade
        dec c
        jr nz,burst
        ret

fade:   IRP number,0,1,2
        ld hl,voices+number*VOICE_SIZE+VOICE_WAVE
        call .soften
        ENDM
        ret
.soften:
        ld a,(hl)
        cp HIGH waves
        ret z
        dec (hl)
        ret

title:  DB "Frere Jacques, a round for three voices. ESC stops it.",CHAR_CR,0

        DS 2*2*ENTRY_BEATS,HOLD
melody: REPT 2
        DW F4,HOLD, G4,HOLD, A4,HOLD, F4,HOLD
        ENDM
        REPT 2
        DW A4,HOLD, B4_FLAT,HOLD, C5,HOLD,HOLD,HOLD
        ENDM
        REPT 2
        DW C5,D5,C5,B4_FLAT, A4,HOLD, F4,HOLD
        ENDM
        REPT 2
        DW F4,HOLD, C4,HOLD, F4,HOLD,HOLD,HOLD
        ENDM
        DS 2*2*ENTRY_BEATS,HOLD
tune_end:

; Each half of a wave is a parabola, which is nearly a sine. Three at their loudest fill a byte.
        ALIGN 256
waves:
loudness = 0
        REPT LOUDEST+1
place = 0
        REPT 256
along = place & 127
height = along*(128-along)*42*loudness/LOUDEST/4096
        DB height*(1-place/128*2)
place = place+1
        ENDM
loudness = loudness+1
        ENDM

        END start
