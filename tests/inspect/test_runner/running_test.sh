# Tables, fresh machines, tapes, folders, and the reports.
source "$(dirname "$0")/../../support/lib.sh"
mkdir -p 'my tests/more'
cp "$HERE/mul.asm" .
sorc asm mul.asm -o mul.tape

cat >'my tests/a.test' <<'END'
# A comment.
program ../mul.asm --ram 48
set e=6         ; before every test

test "a <b> & \"c\""
    cases x, result
    case 7, 42
    case 255, 255*6
    call multiply with h=x
    expect hl == result
    expect dpeek(TOP_OF_RAM) == 0BFFFh

test "leaves a mark"
    poke screen, 9
    expect peek(screen) == 9

TEST "finds none"
    uncheck unset-read
    CALL careless
    EXPECT peek(screen) == 7

program --pac none
test "loads a tape"
    tape ../mul.tape
    type "LOG\n" until "NAME? "
    type "X" for 500000
    expect screen "NAME? X"
END
expect_status 0 sorc test -j 3 --junit out.xml --coverage out.info
expect_equal "$(cat stdout)" 'ok    my tests/a.test: a <b> & "c" [x=7, result=42]
ok    my tests/a.test: a <b> & "c" [x=255, result=255*6]
ok    my tests/a.test: leaves a mark
ok    my tests/a.test: finds none
ok    my tests/a.test: loads a tape
5 passed, 0 failed'
expect_contains out.xml '<testsuites tests="5" failures="0">'
expect_contains out.xml 'name="a &#60;b&#62; &#38; &#34;c&#34; [x=7, result=42]"'
# 7 and 255 have 11 one bits and 5 zero bits between them.
for record in "SF:$(realpath mul.asm)" DA:2,0 DA:13,2 DA:17,16 DA:19,11 BRDA:18,0,0,5 BRDA:18,0,1,11 \
    BRDA:5,0,0,-; do
    grep -qxF "$record" out.info || fail "no $record in $(cat out.info)"
done
expect_lacks out.info DA:9,

sed 's/$/\r/' 'my tests/a.test' | iconv -t UTF-16 >'my tests/b.test'
expect_status 0 sorc test 'my tests/b.test' --filter mark
expect_equal "$(tail -n 1 stdout)" '1 passed, 0 failed'
expect_error 'would replace the input' sorc test --junit mul.asm

# Coverage lands inside macros and includes, and on BASIC's lines and conditions.
cd 'my tests/more'
printf '%s\n' 'twice macro' ' or a' ' jr z,$+3' ' inc b' ' endm' >macros.inc
printf '%s\n' ' include "macros.inc"' ' org 100h' 'go: twice' ' ret z' ' twice' ' ret' >m.asm
printf '%s\n' '10 FOR I=1 TO 3' '20 IF I>1 THEN IF I>2 THEN A=1' '30 NEXT' '40 IF A=1 GOTO 60' '' \
    '50 STOP' '60 END' >p.bas
printf '%s\n' 'program m.asm' 'test "m"' 'call go with a=0' 'expect zero' \
    'program p.bas' 'test "p"' 'run' 'expect variable A == 1' >c.test
expect_status 0 sorc test --coverage c.info
records() { sed -n "/$1\$/,/end_of/p" c.info | grep -E '^(DA|BRDA)' | tr '\n' ' '; }
expect_equal "$(records macros.inc)" 'DA:2,1 DA:3,1 BRDA:3,0,0,1 BRDA:3,0,1,0 DA:4,0 '
expect_equal "$(records m.asm)" 'DA:3,1 DA:4,1 BRDA:4,0,0,1 BRDA:4,0,1,0 DA:5,0 DA:6,0 '
expect_equal "$(records p.bas)" 'DA:1,1 DA:2,3 BRDA:2,0,0,2 BRDA:2,0,1,1 BRDA:2,1,0,1 BRDA:2,1,1,1 DA:3,3 DA:4,1 BRDA:4,0,0,1 BRDA:4,0,1,0 DA:6,0 DA:7,1 '
