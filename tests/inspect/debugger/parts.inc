; Macros within macros, and a routine, in an included file.
delay   MACRO n
        ld b,n
.wait:  djnz .wait
        ENDM
twice   MACRO n
        delay n
        delay n+1
        ENDM
clear:  ld hl,buffer
        ld b,4
.loop:  ld (hl),0
        inc hl
        djnz .loop
        ret
