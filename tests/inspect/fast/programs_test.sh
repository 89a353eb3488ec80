# Real programs give the analyses the same figures hurried as stepped, and most of their steps are quiet.
source "$(dirname "$0")/../../support/lib.sh"

# same PROGRAM KEYS [PERCENT]: at most that share of its steps may have to be shown.
same() {
    local share
    share=$("$BUILD/tests/inspect/fast/twins_tool" "$1" 1500000 "$2") || fail "$1 differs"
    ((share <= ${3:-100})) || fail "$1: $share% of its steps were shown"
}

for program in "$ROOT"/examples/*.asm "$ROOT/examples/primes.bas"; do
    same "$program" ' 12\n34\n'
done
for name in canyon multiply; do
    sorc basic "$ROOT/examples/$name.bas" --with "$ROOT/examples/$name.asm" -o $name.tape >/dev/null
    same $name.tape ' 12\n34\n'
done
for load in calls patching sort screen; do
    same "$ROOT/tests/bench/loads/$load.asm" '' 10
done
same "$ROOT/tests/bench/loads/traders.bas" '' 10
same "$ROOT/tests/inspect/debugger/gosubs.bas" ''

# The traps of Exidy's BASIC are followed through a USR routine that runs on for a while.
cat >usr.asm <<'END'
        include "sorcerer.inc"
        org 0
usr:    call BASIC_GET_INTEGER
        ld b,e
.spin:  ld a,(BASIC_ACCUMULATOR+2)
        djnz .spin
        bit 0,e
        ret z
        ex de,hl
        jp BASIC_PRINT_DECIMAL
END
sorc asm usr.asm -o usr.bin >/dev/null
{
    echo "10 FOR I=0 TO $(($(wc -c <usr.bin) - 1)):READ B:POKE I,B:NEXT:POKE 260,0:POKE 261,0"
    echo '20 FOR I=1 TO 99:X=USR(I):IF X>I THEN IF PEEK(57400+I) THEN GOSUB 40'
    echo '30 OUT 255,I:NEXT:END'
    echo '40 RETURN'
    echo "50 DATA $(od -An -v -tu1 -w64 usr.bin | sed -E 's/^ +//; s/ +/,/g')"
} >usr.bas
same usr.bas '' 30
