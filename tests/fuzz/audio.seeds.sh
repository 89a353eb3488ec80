source "$(dirname "$0")/../pack/lib.sh"

# The smallest recordings of a file: two samples a bit, and sixteen at 300 baud, with short leaders.
record() {
    hex file.tape | LC_ALL=C awk -v halves="$1" '
        function bit(one,    i) {
            for (i = 0; i < 2 * halves; i++) {
                if (one || i % 2 == 0) high = !high
                printf "%c", high ? 200 : 56
            }
        }
        {
            for (n = 0; n < 40; n++) bit(1)
            for (at = 1; at < length($0); at += 2) {
                byte = 16 * index("123456789ABCDEF", substr($0, at, 1)) + index("123456789ABCDEF", substr($0, at + 1, 1))
                bit(0)
                for (n = 0; n < 8; n++) bit(int(byte / 2 ^ n) % 2)
                bit(1); bit(1)
            }
        }' >samples
    wav_header "$2" "$(wc -c <samples)"
    cat samples
}

random_file code.bin 20
sorc pack code.bin --load 100h -o long.tape
{ unhex 000000000000000000000000 && tail -c +$HEADER long.tape | head -c 30 && tail -c 22 long.tape; } >file.tape
record 1 2400 >"$SEEDS/fast.wav"
record 8 4800 >"$SEEDS/slow.wav"
for format in flac aiff au; do
    sorc pack long.tape --format $format -o whole
    head -c 3000 whole >"$SEEDS/start.$format"
done
