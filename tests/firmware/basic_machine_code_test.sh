# BASIC calling machine code and the Monitor, and working through other drivers.
source "$(dirname "$0")/../support/lib.sh"
source "$HERE/basic_session.sh"

cat >routines.asm <<'END'
        INCLUDE "sorcerer.inc"
        ORG 0
triple: call BASIC_GET_INTEGER
        ld h,d
        ld l,e
        add hl,hl
        add hl,de
        ex de,hl
        ld a,d
        rla
        sbc a,a
        ld b,98h
        ld ix,0                         ; BASIC must not mind
        exx
        ld hl,0
        exx
        jp BASIC_RETURN_INTEGER
first_letter:
        ld hl,(BASIC_ACCUMULATOR)
        inc hl
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        ld a,(de)
        jp BASIC_RETURN_BYTE
remark: ld hl,(BASIC_TEXT_POINTER)      ; at the bracket of USR(0):REM text
        ld de,4
        add hl,de
        jp BASIC_PRINT_TEXT
store:  ld (cell),a
        ret
fetch:  ld a,(cell)
        inc a
        ret
stutter:
        ld ix,0
        call MON_VIDEO
        jp MON_VIDEO
cell:   DB 0
END
run_with_routines() {
    cat >program.bas
    sorc run --headless program.bas --with routines.asm -W no-long-line -W no-type-mismatch >transcript
}

run_with_routines <<'END'
10 POKE 260,{triple}:POKE 261,0:PRINT USR(14);1+USR(-1000)*2;USR(USR(2.9))
20 POKE 260,{first_letter}:FOR I=1 TO 5:PRINT USR("K"+"X");:NEXT:PRINT
30 POKE 262,195:POKE 264,0:OUT {store},76:PRINT PEEK({cell})
40 POKE 318,195:POKE 320,0:PRINT 100+INP({fetch})
50 POKE 260,{remark}:A=USR(0):REM INLINE
END
for line in ' 42 -5999  18 ' ' 75  75  75  75  75 ' ' 76 ' ' 177 ' INLINE; do expect_line "$line"; done

# A Monitor command: fill its buffer and call its handler.
typed <<'END'
10 C$="DU 1D7 1D8"+CHR$(13):W=PEEK(-4096)+256*PEEK(-4095)-110
20 FOR I=1 TO LEN(C$):POKE W+I-1,ASC(MID$(C$,I)):NEXT
30 POKE 260,211:POKE 261,228:X=USR(0):PRINT "BACK";I
RUN
END
expect_contains transcript '01D0:'
expect_contains transcript ' 0A '
expect_line 'BACK 12 '

# The output driver is at 32720 and the input driver at 32722.
run_with_routines <<'END'
10 POKE 32720,{stutter}:POKE 32721,0:PRINT "AB";1/4;
20 POKE 32720,27:POKE 32721,224:PRINT "CD"
END
expect_line 'AABB  ..2255  CD'

# Data goes to tape by PRINT, and comes back by INPUT. OUT 254 starts the motor at 1200 baud.
typed --record data.tape <<'END'
10 POKE 32726,80:OUT 254,80:POKE 32720,18:POKE 32721,224
20 FOR I=1 TO 3:PRINT I*1.5;",WORD";CHR$(64+I);CHR$(13);:NEXT
30 POKE 32720,27:POKE 32726,64:OUT 254,64
RUN
END
expect_contains data.tape ' 4.5 ,WORDC'
typed --tape data.tape <<'END'
10 POKE 32726,80:OUT 254,80:POKE 32722,15:POKE 32723,224
20 FOR I=1 TO 3:INPUT N,W$:S=S+N:T$=T$+W$:NEXT
30 POKE 32722,24:POKE 32726,64:OUT 254,64:PRINT S;T$
RUN
END
expect_line ' 9 WORDAWORDBWORDC'
