# With no SDCC, or one that is of no use, there is one message and the old output stays.
source "$(dirname "$0")/lib.sh"

mkdir bin
echo 'int main(void) { return 0; }' >game.c
echo old >out.tape
refuses() {
    expect_error "$1" env PATH="$PWD/bin" "$BUILD/sorc" asm game.c -o out.tape
    expect_equal "$(wc -l <stderr | tr -d ' ')" 1
    expect_equal "$(cat out.tape)" old
    expect_no_litter
}
# stand_in VERSION COMMANDS: an SDCC that says that it is of that version, and otherwise does that.
stand_in() {
    printf '#!/bin/sh\nif [ "$1" = --version ]; then echo "SDCC : %s #1 (Linux)"; exit; fi\n%s\n' \
        "$1" "$2" >bin/sdcc
    chmod +x bin/sdcc
}

refuses "game.c: error: C is compiled by SDCC, and the program 'sdcc' is not on the PATH"
touch bin/sdcc
refuses "'sdcc' cannot be run: Permission denied"
stand_in 'mcs51/z80 4.1.0' ''
refuses 'SDCC 4.1 is too old; C needs 4.2 or later'
stand_in 'mcs51/stm8 4.5.0' ''
refuses 'built without its Z80 port'
stand_in 'z80 4.10.0' 'echo "out of cheese" >&2; exit 3'
refuses 'SDCC failed with status 3, and said: out of cheese'
stand_in 'z80 5.0.0' 'kill -9 $$'
refuses 'SDCC was ended by signal 9'
stand_in 'z80 4.2.0' ''
refuses 'SDCC did not give what it was asked for'
printf '#!/bin/sh\necho broken; exit 1\n' >bin/sdcc
refuses 'SDCC failed with status 1, and said: broken'

# 250 sources get as far as SDCC.
for number in $(seq 250); do echo 'int n;' >$number.c; done
expect_error 'SDCC failed' env PATH="$PWD/bin" "$BUILD/sorc" asm [0-9]*.c -o out.tape
expect_error 'more sources than the limit of 250' \
    env PATH="$PWD/bin" "$BUILD/sorc" asm [0-9]*.c game.c -o out.tape

# Ending sorc ends SDCC too.
stand_in 'z80 4.2.0' "echo \$\$ >'$PWD/started'; exec $(command -v sleep) 100"
PATH=$PWD/bin "$BUILD/sorc" asm game.c -o out.tape 2>/dev/null &
builder=$!
at_exit "kill $builder 2>/dev/null"
for _ in $(seq 200); do [[ -s started ]] && break || sleep 0.05; done
kill -TERM $builder
wait $builder && fail 'sorc outlived the signal'
! kill -0 "$(cat started)" 2>/dev/null || fail 'SDCC is still running'
expect_equal "$(cat out.tape)" old
expect_no_litter
