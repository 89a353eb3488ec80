# A test that proves nothing fails, and a bad script says where it is wrong.
source "$(dirname "$0")/../../support/lib.sh"
expect_error 'no tests were found' sorc test
expect_error 'missing: error: cannot read' sorc test missing
cp "$HERE/mul.asm" .

# fails MESSAGE LINE...
fails() {
    printf '%s\n' 'program mul.asm' 'test "t"' "${@:2}" >t.test
    expect_error "$1" sorc test --cycles 2000000
}
fails 't.test:2:1: error: this test expects nothing' 'call multiply'
fails 't.test:3:6: error:' 'call multiplie' 'expect hl == 0'
expect_contains stderr multiplie
fails 't.test:3:14: error:' 'expect hl == nothing'
fails 'never returned: still running at' 'call spin' 'expect 1'
fails 'never returned: the machine stopped at' 'call stuck' 'expect 1'
expect_contains stderr 'mul.asm:27: note: the program is here'
fails 'mul.asm:29: error:' 'call careless' 'expect 1'
expect_status 0 sorc test --no-check
fails 'the text never came' 'run until "BYE"' 'expect 1'
fails 'cannot fail' 'expect screen ""'
fails 'BASIC has no such error' 'expect not error "ZZ"'
fails 'cycles' 'expect cycles < 9'
fails 'A has never been set' 'expect variable A == 0'
fails 'there is no RAM at E000' 'poke 0E000h, 1' 'expect 1'
fails 't.test:3:' 'set h=256' 'expect 1'
fails "no 'case' line" 'cases x' 'expect x'
fails "a register's name" 'cases a' 'case 1' 'expect a'
fails 't.test:4:1: error: this case has 2 values' 'cases x' 'case 1, 2' 'expect x'
fails 't.test:3:6: error: this string has no closing quote' 'type "oops' 'bogus' 'poke 1'
expect_contains stderr 't.test:4:1: error: a line begins with'
expect_contains stderr 't.test:5:7: error: unexpected end of line'
fails 'longer than the limit of 4096' "expect $(printf '1+%.0s' {1..3000})1"

expect_error 'mul.asm: error: this is a program, not a test script' sorc test mul.asm
expect_equal "$(wc -l <stderr)" 1

# No report or picture replaces an input, or the other report.
sorc asm mul.asm -o mul.tape
sorc run mul.asm --screenshot asked.png >/dev/null
cat mul.asm mul.tape asked.png >inputs
printf '%s\n' 'program mul.asm' 'tape mul.tape' 'test "t"' run 'expect picture "asked.png"' >t.test
expect_status 0 sorc test
for input in mul.asm mul.tape asked.png t.test; do
    expect_error "would replace the input $input" sorc test --junit "$input"
    expect_error "would replace the input $input" sorc test --coverage "$input"
done
expect_error 'name the same file' sorc test --junit report --coverage ./report
for input in mul.asm mul.tape; do
    sed "s/asked.png/$input/" t.test >update.script
    expect_error "would replace the input $input" sorc test update.script --update-pictures
done
expect_same <(cat mul.asm mul.tape asked.png) inputs

seq 30000 | sed 's/.*/poke &, 1, 2, 3/' >t.test
expect_error 't.test:25001: error: the script has more lines and commas than the limit' sorc test

: >t.test
expect_error 'the script has no tests' sorc test
printf 'program none.asm\ntest "t"\nexpect 1\n' >t.test
expect_error 'none.asm: error: cannot read' sorc test
expect_equal "$(tail -n 1 stdout)" '0 passed, 1 failed'
printf '10 GOTO 20\n' >bad.bas
printf 'program bad.bas\ntest "t"\nrun\nexpect 1\n' >t.test
expect_error 'bad.bas:1: error: ?UL ERROR IN 10' sorc test
