# CSAVE, CLOAD, array tapes, and tapes that bring a work area with them.
source "$(dirname "$0")/../support/lib.sh"
source "$HERE/basic_session.sh"

typed --record two.tape <<'END'
10 PRINT "FIRST"
CSAVE ONE
10 PRINT "SECOND"
20 CSAVE "secondary" 1:
30 PRINT "SAVED"
RUN
END
expect_line SAVED
sorc info two.tape >info
expect_contains info ONE
expect_contains info SECON
expect_contains <(hex two.tape) 4F4E45202055C21100D5010000000000

# CLOAD takes the next file or a named one, and counts CSAVE's extra byte.
printf '5 REM OLD\nCLOAD\nRUN\nPRINT PEEK(439)\nLIST\n' | typed --tape two.tape
expect_line FIRST
expect_line ' 230 '
expect_equal "$(grep -c OLD transcript)" 1
for name in SECON ' "secon" 1' 'G SECON'; do
    printf 'CLOAD%s\nGOTO 30\n' "$name" | typed --tape two.tape
    expect_line SAVED
done

# Unit 2.
printf '10 PRINT "OTHER"\nCSAVE B 2\nDIM A(1):A(1)=8:CSAVE*2 A\n' | typed --record2 other.tape
for load in 'CLOAD B 2' 'CLOAD 2'; do
    printf '%s\nRUN\nDIM B(1):CLOAD*2 B\nPRINT B(1)\n' "$load" | typed --tape2 other.tape
    expect_line OTHER
    expect_line ' 8 '
done

# An array is four marks and its values.
typed --record array.tape <<'END'
DIM A(1,1):A(0,0)=1:A(1,0)=1815:A(1,1)=-2:CSAVE*1 A
END
expect_equal "$(hex array.tape | sed 's/^\(00\)*//')" D2D2D2D20000008100E0628B0000000000008082
typed --tape array.tape <<'END'
10 DIM B(3),C(0):C(0)=7:CLOAD*1 B
20 PRINT B(0);B(1);B(2);B(3);C(0)
RUN
CLOAD*1 Z
CLOAD*1 B$
END
for line in ' 1  1815  0 -2  7 ' '?FC ERROR' '?TM ERROR'; do expect_line "$line"; done

# A tape that starts itself, under the Monitor's LOG and under CLOADG.
cat >game.bas <<'END'
0 DEF FNA(X)=X/4:READ A$:B$=A$+"!":DIM C(2)
5 FOR I=1 TO 2:C(I)=FNA(I):NEXT
10 INPUT N:PRINT B$;C(1)+C(2);N;SIN(1);RND(1);FRE("")
20 DATA STARTED
END
result='STARTED! .75  3  .841471  .245121  42 '
sorc pack game.bas --autorun -o auto.tape
for start in 'BYE\nLOG' CLOADG; do
    printf '%b\n3\n' "$start" | typed --tape auto.tape
    expect_line "$result"
done

# One that loads from 0000 may hold anything in the bytes of the work area that have no stated use.
sorc pack game.bas -o game.tape
echo CLOAD | typed --tape game.tape --dump memory.bin
for filler in 000 377 125; do
    head -c 768 memory.bin >low.bin
    for range in 109-116 14B-18D 18F-18F 191-191 194-1A5 1A8-1AE 1C3-1D3; do
        first=$((16#${range%-*})) last=$((16#${range#*-}))
        head -c $((last - first + 1)) /dev/zero | tr '\0' "\\$filler" |
            dd of=low.bin bs=1 seek=$first conv=notrunc status=none
    done
    sorc pack low.bin --load 0 --go 0xC858 --type 0 -o low.tape
    for start in 'BYE\nLOG' 'CLOAD\nRUN' 'BYE\nLO\nPP\nRUN'; do
        printf '%b\n3\n' "$start" | typed --tape low.tape
        expect_line "$result"
    done
done
