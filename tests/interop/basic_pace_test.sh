# Games keep their pace: T-states under our firmware, as a ratio to the originals'. They are counted
# and not timed, so the result is the same on any host.
source "$(dirname "$0")/../support/lib.sh"
need_path SORC_ORIGINAL_MONITOR SORC_ORIGINAL_BASIC

# t_states MONITOR BASIC
t_states() {
    "$BUILD/tests/interop/play_basic_tool" "$@" "$BUILD/chargen.rom" loop.tape 1 1000000 \
        2>cycles >played
    grep -aq DONE played || fail "the loop did not finish: $(head played)"
    cut -d ' ' -f 1 cycles
}

# compare NAME LEAST MOST: for the program on standard input.
compare() {
    local ours theirs
    cat >loop.bas
    sorc pack loop.bas -o loop.tape -W no-unreached -W no-long-line
    ours=$(t_states "$BUILD/monitor.rom" "$BUILD/basic.rom")
    theirs=$(t_states "$SORC_ORIGINAL_MONITOR" "$SORC_ORIGINAL_BASIC")
    LC_ALL=C awk -v name="$1" -v least="$2" -v most="$3" "BEGIN { ratio = $ours / $theirs }"'
        BEGIN { printf "%-26s %.2f x the original (target %s to %s)%s\n", name, ratio, least, most,
                       (ratio < least || ratio > most) ? " MISSED" : "" }' | tee -a figures
}

# pace NAME STATEMENTS: runs them 200 times.
pace() {
    compare "$1" 0.7 1.2 <<END
10 B=3:C=7.3:A\$="HELLO":DIM D(200),E(5,5):DEF FNA(X)=X*X:DATA 12
20 FOR I=1 TO 200:$2
30 NEXT
40 PRINT "DONE":END
50 RETURN
END
}

compare 'empty FOR loop' 0.9 1.1 <<<'10 FOR I=1 TO 5000:NEXT:PRINT "DONE"'
compare 'the same with NEXT I' 0.9 1.1 <<<'10 FOR I=1 TO 5000:NEXT I:PRINT "DONE"'
pace arithmetic 'A=I/2*3+4-5'
pace 'arithmetic on variables' 'A=B*C+I/C-B'
pace constants 'A=1.25:A=3968'
pace 'IF and logic' 'IF I>C AND B<>C THEN 30'
pace GOSUB 'GOSUB 50'
pace 'inner loop' 'FOR J=1 TO 3:NEXT J'
pace arrays 'D(I)=D(B):E(B,2)=I'
pace 'PEEK and POKE' 'POKE I-3968,PEEK(I-3000)'
pace READ 'RESTORE:READ A'
pace strings 'B$=MID$(A$,2,3)+"XY":IF B$=A$ THEN 30'
pace 'STR$ and VAL' 'A=VAL(STR$(I))+ASC(CHR$(I))'
pace 'PRINT text' 'PRINT "HELLO";TAB(20);A$'
pace 'PRINT numbers' 'PRINT I;I/7'
pace 'INT, RND and FN' 'A=INT(RND(1)*FNA(B))'
for function in SQR LOG EXP SIN COS TAN ATN; do
    pace "$function" "A=$function(I/C)"
done
pace '^' 'A=I^B'
expect_lacks figures MISSED
