; Where the code goes. The source is a row of pieces, each begun by PIN or ANYWHERE. No piece may
; run on into the next. A relative jump may leave a piece only to go from one PIN to another.
;
; The build assembles the source twice. The first time, the ANYWHERE pieces lie in a row below the
; ROM, to be measured. firmware/placing.c then defines PLACE_1, PLACE_2 and so on for the second.

PLACING_START   EQU PAC_START
PLACING_END     EQU PAC_START+PAC_SIZE
OUT_OF_REACH    EQU 128                 ; of a relative jump, so that a stray one is always an error

piece_count = 0
measured_end = 0

; What follows starts at `address`. Code that runs on into a pinned routine asserts `$` instead.
PIN     MACRO address
        END_PIECE
        ORG address
        ENDM

; What follows goes wherever there is room.
ANYWHERE MACRO
        END_PIECE
piece_count = piece_count+1
        START_PIECE %piece_count
        ENDM

START_PIECE MACRO number
        IFDEF PLACE_##number
        ORG PLACE_##number
        ELSE
        ORG measured_end+OUT_OF_REACH
        ENDIF
        ENDM

END_PIECE MACRO
        IF $ < PLACING_START
measured_end = $
        ASSERT measured_end+2*OUT_OF_REACH < PLACING_START,"too many pieces to measure"
        ENDIF
        ENDM
