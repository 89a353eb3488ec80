; ---- Timing ----
; The Sorcerer has no timer, and its sync bit cannot be trusted, so time is counted in T-states.

        IFUSED wait_frames
; Waits for A frames.
wait_frames:
        or a
        ret z
        push hl
        ld hl,FRAME_T_STATES-33         ; less the loop's own
.frame: call delay
        dec a
        jr nz,.frame
        pop hl
        ret
        ENDIF

        IFUSED end_frame
; Waits out a frame of which the caller has used HL T-states, the CALL among them.
end_frame:
        push hl
        push de
        ex de,hl
        ld hl,FRAME_T_STATES-102        ; less this routine's own
        or a
        sbc hl,de
        call nc,delay
        pop de
        pop hl
        ret
        ENDIF

        IFUSED delay
; Waits for HL T-states, give or take 11. Keeps A.
delay:  push hl
        push de
        ld de,-97                       ; all but the loop, less half a turn
        add hl,de
        jr nc,.done
        ld de,-23
.turn:  add hl,de
        jr c,.turn
.done:  pop de
        pop hl
        ret
        ENDIF
