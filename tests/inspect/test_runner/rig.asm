; Small routines for the statements that test games.
        INCLUDE "sorcerer.inc"
        ORG 100h
start:  call read_row                   ; counts passes with the key A down
        bit 2,a
        jr nz,start
        ld hl,(held)
        inc hl
        ld (held),hl
        jr start
held:   DW 0

read_row:
        ld a,2
; In: A = a row. Out: A = its keys.
keys_of:
        out (PORT_CONTROL),a
        in a,(PORT_STATUS)
        and 1Fh
        ret

lines:  in a,(PORT_PARALLEL)
        ret

; Counts passes of 33 T-states in HL until input bit 0 is low.
await_low:
        ld hl,0
.pass:  inc hl
        in a,(PORT_PARALLEL)
        rra
        jr c,.pass
        ret

; Waits for input bit 0 to fall, in a loop that changes nothing, and notes that it did.
patient:
        in a,(PORT_PARALLEL)
        rra
        jr c,patient
        ld a,1
        ld (held),a
        halt

; Sends back B bytes, each one higher.
echo_parallel:
        call MON_PARALLEL_IN
        inc a
        call MON_PARALLEL_OUT
        djnz echo_parallel
        ret

echo_serial:
        ld a,0C0h
        out (PORT_CONTROL),a
.byte:  in a,(0FDh)
        and 2
        jr z,.byte
        in a,(0FCh)
        inc a
        ld c,a
.busy:  in a,(0FDh)
        rra
        jr nc,.busy
        ld a,c
        out (0FCh),a
        djnz .byte
        ret

; Sounds E half waves of 13*C+33 T-states each.
beep:   xor a
.half:  xor 1
        out (PORT_PARALLEL),a
        ld b,c
        djnz $
        dec e
        jr nz,.half
        ret

; Passes `tick` C times, 13*B+24 T-states apart, with B from the table at HL.
ticks:  ld b,(hl)
        inc hl
        djnz $
tick:   dec c
        jr nz,ticks
        ret

; Ticks, and then hangs.
hanging:
        call ticks
        jr $
delays: DB 10,20,100,30
