; sorc: --dialect zilog
; The routine library. The build joins the files of sdk/library into this one module.
;
; A routine stands between IFUSED and ENDIF, so it is assembled only if something names it. Programs
; may name all but those that begin with lib_. Those change AF and their results, and nothing else.
; Routines never write into their own code, so they also run from a ROM-PAC.

        INCLUDE "sorcerer.inc"
        INCLUDE "library.inc"

; The RAM before the screen is in every Sorcerer, and no firmware uses it.
lib_random_count        EQU LIBRARY_VARIABLES           ; word
lib_random_mix          EQU LIBRARY_VARIABLES+2         ; word
lib_next_note           EQU LIBRARY_VARIABLES+4         ; word: its address in the tune
lib_note_step           EQU LIBRARY_VARIABLES+6         ; word
lib_note_frames         EQU LIBRARY_VARIABLES+8         ; that are left of it
lib_scratch             EQU LIBRARY_VARIABLES+16        ; 16 bytes, which last for one call
