source "$(dirname "$0")/../support/lib.sh"
source "$HERE/tapes.sh"

try_tapes

# sorc run takes the pair, and finds the RAM that its code needs.
expect_status 0 sorc run --headless mixed.bas --with mixed.asm -D HOME=0B000h
expect_contains stdout 'sum 118  77 xyz'

expect_status 0 sorc run --headless "$ROOT/examples/primes.bas"
expect_contains stdout ' 46 PRIMES'
expect_status 0 sorc run --headless "$ROOT/examples/canyon.bas" --with "$ROOT/examples/canyon.asm" \
    --type '\n' --until 'CRASHED!'

# Seeded programs print the same after renumbering and after crunching.
for seed in $(seq 5); do
    "$BUILD/tests/basic/program_tool" "$seed" 120 >random.bas
    expect_status 0 sorc basic random.bas --check -o plain.tape
    sorc run --headless plain.tape >expected
    expect_contains expected 'FINISHED'
    for change in '--first 7 --step 113' --crunch '--crunch --renumber'; do
        expect_status 0 sorc basic plain.tape $change -o changed.tape
        sorc run --headless changed.tape >actual
        expect_same actual expected
    done
done
