# Each kind of expectation is seen to pass, and to fail with the expected beside the actual.
source "$(dirname "$0")/../../support/lib.sh"
cp "$HERE/mul.asm" .

# both SETUP PASSING FAILING MESSAGE
both() {
    printf 'program %s\ntest "t"\n%b\nexpect %s\n' "$program" "$1" "$2" >t.test
    expect_status 0 sorc test
    printf 'program %s\ntest "t"\n%b\nexpect not %s\n' "$program" "$1" "$2" >t.test
    expect_error 'did not expect' sorc test
    printf 'program %s\ntest "t"\n%b\nexpect %s\n' "$program" "$1" "$3" >t.test
    expect_error "$4" sorc test
    expect_contains stderr "t.test:$(wc -l <t.test):1: error:"
    expect_contains stderr "    expect $3"
    expect_contains stderr 'the screen:'
    expect_equal "$(tail -n 1 stdout)" '0 passed, 1 failed'
}

program=mul.asm
call='call multiply with h=7, e=6'
both "$call" 'hl == 42' 'hl == 6*8' 'expected hl == 48 ($30), but it is 42 ($2A)'
both 'set hl=-2' 'hl == -2' 'hl > -2' 'expected hl > -2, but it is -2'
both "$call" 'l & 0Fh = 10' 'h != 0 || l < 3' 'but h is 0, l is 42'
both 'set carry=1, zero=0' 'carry' 'zero' 'expected zero, but zero is 0'
both "$call" 'cycles == 366' 'cycles <= 300' 'but it is 366'
both "$call" 'stack_depth == 2' 'stack_depth < 2' 'but it is 2'
both "$call" 'memory product == 42, 0' 'memory product == "+", 0' '== 2B 00, but it is 2A 00'
both 'dpoke product, 1234h' 'dpeek(product) == 1234h' 'peek(product) == 12h' 'but it is 52'
both '' 'peek(screen) == 7' 'screen == 7' 'expected screen == 7'
typed='run\ntype "SAM\\n"'
both "$typed" 'transcript "? SAM"' 'transcript "BOB"' 'to hold "BOB", but it is "NAME? SAM"'
both "$typed" 'transcript == "NAME? SAM"' 'transcript == "NAME"' 'but it is "NAME? SAM"'
both "$typed" 'screen "AME? SAM"' 'screen "BOB"' 'expected the screen to hold "BOB"'
both "$typed" 'screen at 0, 6 == "SAM"' 'screen at 0, 5 == "SAM"' 'but it is " SA"'
both "dpoke iy+MWA_OUTPUT, MON_CENTRONICS\n$typed" 'printer == "NAME? SAM\n"' \
    'printer "BOB"' 'but it is "NAME? SAM\n"'
sorc run mul.asm --screenshot asked.png >/dev/null
sorc run mul.asm --type X --screenshot answered.png >/dev/null
both 'run' 'picture "asked.png"' 'picture "answered.png"' 'the first in row 0, column'
expect_status 0 sorc test --update-pictures
expect_same answered.png asked.png

printf '10 DIM B(2,3):B(1,2)=7:X=1/3:N$="SAM"\n' >v.bas
program=v.bas
both run 'variable B(1,2) == 7' 'variable B(1,2) > 7' 'expected B(1,2) > 7, but it is 7'
both run 'variable X == .333333' 'variable x == 0.5' 'but it is .333333'
both run 'variable N$ == "SAM"' 'variable N$ == "SA"' 'but it is "SAM"'
echo '20 PRINT 1/0' >>v.bas
both run 'error "/0"' 'error "SN"' 'expected ?SN ERROR, but there was ?/0 ERROR IN 20'
