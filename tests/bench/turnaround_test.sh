# From a small source to its printed result, and 1,000 routine tests, against pasmo with MAME.
source "$(dirname "$0")/lib.sh"
source "$ROOT/tests/interop/mame.sh"
need_program pasmo

# best_of_three COMMAND...: its least wall-clock time, in seconds.
best_of_three() {
    local start
    for _ in 1 2 3; do
        start=$(date +%s.%N)
        "$@"
        calculate "$(date +%s.%N) - $start"
        echo
    done | sort -n | head -n 1
}

cat >hello.asm <<'END'
        org 100h
start:  ld hl,text
        call 0E1BAh
        halt
text:   db "HELLO, WORLD",13,0
END
sorc asm hello.asm -o hello.tape
by_tape() {
    pasmo hello.asm hello.bin
    mame_run --tape hello.tape type 'LOG\n' until 'HELLO, WORLD'
}
# A cartridge is MAME's quickest way in, since nothing is typed and no tape plays.
sed 's/100h/0C000h/' hello.asm >pac.asm
printf ' ds 0DFFAh-$,0FFh\n jp start\n jp start\n' >>pac.asm
by_cartridge() {
    pasmo pac.asm hello.rom
    mame_run --pac hello.rom until 'HELLO, WORLD'
}
tape=$(best_of_three by_tape)
cartridge=$(best_of_three by_cartridge)
expect_equal "$(sorc run --headless hello.asm)" 'HELLO, WORLD'
measure 30 sorc run --headless hello.asm
figure 'source to result: pasmo and MAME' "$tape * 1000" ms
figure 'source to result: sorc run' "$wall * 1000" ms
figure 'source to result: speed' "$tape / $wall" 'x pasmo and MAME' '>' 100
figure '  if MAME is given a cartridge instead of a tape' "$cartridge / $wall" 'x pasmo and MAME'
figure 'source to result: memory' "$megabytes" MB '<' 20

cp "$ROOT/tests/inspect/test_runner/mul.asm" .
{
    echo 'program mul.asm'
    for ((i = 0; i < 1000; i++)); do
        printf 'test "product %d"\n call multiply with h=%d, e=%d\n' $i $((i % 256)) $((i / 4))
        printf ' expect hl == %d\n expect cycles <= 500\n' $((i % 256 * (i / 4)))
    done
} >mul.test
expect_equal "$(sorc test --quiet)" '1000 passed, 0 failed'
mame_start=$(best_of_three mame_run --pac hello.rom until 'HELLO, WORLD')
measure 10 sorc test
figure '1,000 routine tests' "$wall * 1000" ms
figure '1,000 routine tests: time' "$wall / $mame_start" 'x one start of MAME' '<' 1
finish
