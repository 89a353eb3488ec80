; options: --dialect devpac
       ORG  100H
NEW    LD   HL,TEXT
LOOP   LD   A,(HL)
       OR   A
       JR   Z,END-$
       CALL SET
       INC  HL
       DJNZ LOOP-$
       JR   2
END    RET
SET    SET  7,A
SUB    RET
TEXT   DEFM 'HI'
       DEFB 0
LIST   DEFW SUB
PAGE   DEFS 1
OUT    EQU  LIST
