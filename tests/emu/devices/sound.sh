# Sourced by scripts that measure a WAV of sorc's: 44,100 Hz, 16 bits, one channel.

samples() { od -An -v -td2 -w2 -j44 "$1"; }

# pitch WAV FROM TO: in hertz, from the first and last rising zero crossings between two times.
pitch() {
    samples "$1" | awk -v from="$2" -v to="$3" '
        NR > from * 44100 && NR < to * 44100 && was_low && $1 >= 0 {
            last = NR - $1 / ($1 - before)
            if (!count++) first = last
        }
        { before = $1; was_low = $1 < -500 || (was_low && $1 < 0) }
        END { printf "%.3f", (count > 1 ? (count - 1) * 44100 / (last - first) : 0) }'
}

peak() { samples "$1" | awk '$1 > peak { peak = $1 } END { print peak + 0 }'; }

# expect_near ACTUAL FORMULA SHARE
expect_near() {
    awk "BEGIN { error = $1 / ($2) - 1; exit !(error <= $3 && error >= -$3) }" ||
        fail "$1 is not within $3 of $2"
}
