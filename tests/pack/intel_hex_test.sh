# Intel HEX files that a careless reader gets wrong in silence.
source "$(dirname "$0")/lib.sh"

# An empty record in the middle ends nothing, and its address is no go address.
printf ':0101000011ED\n:00030000FD\n:0102000022DB\n:00000001FF\n' >middle.hex
sorc pack middle.hex -o out.hex
printf ':0101000011ED\n:0102000022DB\n:00000001FF\n' >both.hex
expect_same out.hex both.hex

# As the last record it is CP/M's end, with the go address, whatever padding follows.
printf ':0101000011ED\r\n:0102000022DB\r\n:00020000FE\r\nstale\r\n' >cpm.hex
sorc info cpm.hex >out
expect_contains out 'go 0200'

printf ':0101000011ED\n:0000000000\n:0102000022DB\n' >cut.hex
expect_error 'no end record' sorc pack cut.hex -o out.tape

# Nor is a damaged record after it taken for padding.
for damaged in :01O2000022DB 0102000022DB; do
    printf ':0101000011ED\n:00030000FD\n%s\n:00000001FF\n' $damaged >damaged.hex
    expect_error 'damaged.hex:3:' sorc pack damaged.hex -o out.tape
done

printf ':0101000011ED\n\n:0200FF000022DD\n:00000001FF\n' >overlap.hex
expect_error 'overlap.hex:3:12: error: line 3 puts 22 at 0100, where line 1 put 11' \
    sorc pack overlap.hex -o out.tape
expect_contains stderr 'give --keep-bad'
expect_status 0 sorc pack overlap.hex --keep-bad -o out.hex
expect_contains stderr 'the later one counts [-Wdamaged]'
expect_lacks stderr 'no effect'
expect_equal "$(head -n 1 out.hex)" :0200FF000022DD

printf ':0101000011ED\n:0101000011ED\n:0102000022DB\n:00000001FF\n' >repeat.hex
sorc pack repeat.hex -o out.hex
expect_same out.hex both.hex

cat both.hex both.hex >joined.hex
expect_error 'joined.hex:4:1: error: the records from here on are dropped, since line 3' \
    sorc pack joined.hex -Werror=dropped -o out.hex
