# A verdict never rests on a guess at what a name means, and a failure points at its likely cause.
source "$(dirname "$0")/../../support/lib.sh"

cat >p.asm <<'END'
        org 100h
start:  call 0E018h
        jr z,start
        halt
check:  or a
        jr z,zero
        ret
zero:   ret
f:      ld a,7
cycles: ret
score:  db 5
END
script() { printf 'program p.asm\ntest "t"\n' >p.test && printf '%s\n' "$@" >>p.test; }
# says STATUS TEXT LINE...
says() { script "${@:3}" && expect_status "$1" sorc test p.test && expect_contains stderr "$2"; }
is_quiet() { script "$@" && expect_status 0 sorc test p.test && expect_equal "$(cat stderr)" ''; }

both="'zero' could mean two things; write symbol.zero for the program's symbol, or flag.zero for the flag"
for condition in zero 'not zero' '!(zero)' 'a == 1 && zero' 'zero || carry'; do
    says 1 "$both" 'call check with a=1' "expect $condition"
done
is_quiet 'call check with a=1' 'expect not flag.zero' 'expect peek(symbol.zero) == 0C9h' 'expect not zf'
says 1 'flag.zero is 0' 'call check with a=1' 'expect flag.zero'
says 0 '[-Wambiguous-name]' 'expect peek(zero) == 0C9h'
says 0 'register.f for the register' 'set f=3' 'expect f == 3'
is_quiet 'set f=255' 'expect register.f == -1'
is_quiet 'call f' 'expect a == 7' 'call cycles' 'expect measured.cycles == 10'
says 0 'measured.cycles for the measurement' 'call f' 'expect cycles == 17'
says 1 'column.carry for the case' 'cases carry' 'case 1' 'expect carry'
is_quiet 'cases carry' 'case 1' 'set carry=column.carry' 'expect flag.carry == column.carry'
says 0 'column.score' 'cases score' 'case 1' 'case 2' 'expect score > 0'
expect_equal "$(grep -c warning stderr)" 1
expect_status 1 sorc test -Werror p.test
expect_status 0 sorc debug p.asm --batch -e 'print zero' -e 'print flag.zero'
expect_equal "$(grep -c ambiguous-name stderr)" 1

says 1 'this is an address; peek(score) is 5' 'expect score == 5'
says 1 'this is an address; peek(score) is 5' 'set a=5' 'expect a == score'
says 0 'the byte there is peek(score)' 'expect score'
says 0 'the byte there is peek(score)' 'expect score != 0'
says 0 'the byte there is peek(score)' 'expect 0 < score'
says 0 'the byte there is peek(score)' 'expect (score) != 0'
says 1 'this is an address; peek(score) is 5' 'expect ( score ) == 5'
is_quiet 'expect (score) - (start) > 0'
is_quiet 'expect peek(score) == 5' 'expect score > 100h' 'set hl=score' 'expect hl == score'

says 1 'never read key 2 of the 2 typed, "B"' 'type "AB"' 'run' 'expect screen "B"'
says 0 'never read key 2 of the 2 typed' 'type "AB"' 'run' 'expect not screen "B"'
says 1 "keys wait for a 'run'" 'type "A"' 'expect screen "A"'
is_quiet 'type "A"' 'run' 'expect a == 65'
