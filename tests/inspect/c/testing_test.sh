# Test scripts, coverage, the profile and the run-time checks on a C program.
source "$(dirname "$0")/lib.sh"

cat >ships.test <<'T'
program ships.c
test "a function, with the variables at their first values"
    expect score == -2 && level == 200 && distance == -100000 && ships[0].lives == -2
    set score = 10, ships[1].x = -1
    call add with hl=5
    expect score == 15 && dpeek(score) == 15 && ships[1].x == -1 && ships[1].y == 6
    expect score
    expect memory name == "ACE"
    dpoke score, 0
    expect not score
test "the whole program"
    run
    expect grid[1][2] == 9 && depth.calls == 3 && exit_status == 0
T
expect_status 0 sorc test ships.test --coverage ships.info
expect_same stderr /dev/null
# Line 17 compares signed numbers, and has one branch.
expect_equal "$(grep -E '^(DA|BRDA):(15|17|25|27|32),' ships.info | xargs)" \
    'DA:17,3 BRDA:17,0,0,1 BRDA:17,0,1,2 DA:25,0 DA:27,4 DA:32,3'
expect_equal "$(grep -c ^SF: ships.info)" 1

printf 'program ships.c\ntest "t"\n expect level == -56\n' >sign.test
expect_error 'but it is 200' sorc test sign.test

# A variable may be named like a register.
echo 'char a, c = 1; void keep(char n) { a = n; } void main(void) {}' >named.c
printf '%s\n' 'program named.c' 'test "t"' 'set c = 5, symbol.a = 6' 'call keep with a=7' \
    'expect symbol.c == 1 && symbol.a == 7' >named.test
expect_status 0 sorc test named.test
expect_equal "$(grep warning stderr)" \
    "named.test:3:5: warning: this sets the register 'c'; write symbol.c for the variable [-Wambiguous-name]"
expect_status 0 sorc debug named.c --batch --eval 'set c = 5'
expect_contains stderr 'write symbol.c for the variable'

sorc run --headless ships.c --profile >profile
grep -qE ' 3 +(add|printf)' profile || fail "$(cat profile)"
expect_contains profile 'ships.c:33'

cat >wrong.c <<'C'
int kept;
int down(int n) {
    volatile char room[40];
    room[0] = n;
    return down(n + 1) + kept;
}
int main(void) {
    *(volatile char *)ADDRESS = 1;
    return down(0);
}
C
expect_error 'wrong.c:8: error:' sorc run --headless --check wrong.c -D ADDRESS=0xE000 --ram 8
expect_contains stderr 'which is ROM'
expect_error 'grows the stack into' sorc run --headless --check wrong.c -D ADDRESS=0xF080 --ram 8

# The library's variables hold anything at power-on, for C too.
printf '#include <sorcerer.h>\nvoid main(void) {\n  FIRST;\n  THEN;\n}\n' >forgets.c
expect_error 'forgets.c:4: error:' sorc run --headless --check forgets.c -D 'FIRST=stop_tune()' -D 'THEN=random()'
expect_contains stderr 'call seed_random before any random number'
expect_error 'or stop_tune before sound_frame' \
    sorc run --headless --check forgets.c -D 'FIRST=seed_random(1)' -D 'THEN=sound_frame(0)'
