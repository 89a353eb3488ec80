; The parallel port, with its handshake.

; Waits for a byte.
; Out: A and NZ.
        PIN MON_PARALLEL_IN_BODY
parallel_in:
        in a,(PORT_STATUS)
        and STATUS_INPUT_WAITS
        jr z,parallel_in
        in a,(PORT_PARALLEL)
        ret

; Writes A once the last byte has been taken. Changes nothing.
        PIN MON_PARALLEL_OUT_BODY
parallel_out:
        push af
.wait:  in a,(PORT_STATUS)
        and STATUS_OUTPUT_TAKEN
        jr z,.wait
        pop af
        out (PORT_PARALLEL),a
        ret
