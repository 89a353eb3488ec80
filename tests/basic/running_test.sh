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

# The last line of a keys file is entered only if a newline ends it.
printf '10 INPUT A,B:PRINT "SUM";A+B\n' >sum.bas
printf '1\n2' >open.keys
expect_status 0 sorc run --headless sum.bas --keys open.keys
expect_contains stderr 'open.keys:2:1: warning: the file ends with no newline'
printf '1\r\n2\x1a' >open.keys
expect_status 1 sorc run --headless sum.bas --keys open.keys -Werror=unentered-line
printf '1\n2 \n' >spaced.keys
expect_status 0 sorc run --headless sum.bas --keys spaced.keys
expect_contains stderr 'spaced.keys:2: note: the spaces that end this line are typed too'
for keys in '1\n2\n' '1\r2\r' '1\n2\\n' '1\n2{$0D}'; do
    printf "$keys" >closed.keys
    expect_status 0 sorc run --headless sum.bas --keys closed.keys
    expect_contains stdout 'SUM 3'
    expect_same stderr /dev/null
done

printf '\0\0\0\r\n10 PRINT "HI"\r\n\0\0\00020 END\r\n' >padded.bas
expect_status 0 sorc basic padded.bas --list
expect_equal "$(cat stdout stderr)" $'10 PRINT "HI"\n20 END'

# ?FC ERROR gives the value, which here only the run can know.
fails_with() {
    echo "10 INPUT X:$1" >argument.bas
    expect_status 1 sorc run --headless argument.bas --type "$2\n" "${@:4}"
    expect_equal "$(sed 's/.*out of range//' stderr)" "$3"
}
fails_with 'POKE X,65' 61568 '; the last value was 61568, which as an address is written -3968'
fails_with 'PRINT PEEK(X)' 70000 '; the last value was 70000'
fails_with 'POKE 1,X' 256 '; the last value was 256'
fails_with 'PRINT TAB(X)' -3 '; the last value was -3'
fails_with 'PRINT SQR(X)' -2.5 '; the last value was -2.5'
fails_with 'PRINT X AND 7' 40000 ''
fails_with 'PRINT ASC("")' 1 ''
fails_with 'POKE 1,X' 256 '' --pac "$BUILD/basic.rom"
fails_with 'POKE 1,X' 70000 '; the last value was 70000' --pac "$BUILD/basic.rom"
