# What the packager's test scripts share.
source "$(dirname "${BASH_SOURCE[0]}")/../support/lib.sh"

# random_file PATH SIZE [SEED]
random_file() {
    LC_ALL=C awk -v size="$2" -v state="${3:-1}" 'BEGIN {
        while (size--) { state = (state * 75 + 74) % 65537; printf "%02X", state % 256 }
    }' >digits
    unhex "$(<digits)" >"$1"
}

# poke PATH OFFSET DIGITS
poke() { unhex "$3" | dd of="$1" bs=1 seek="$2" conv=notrunc status=none; }

# Where things lie in a tape of one file that sorc wrote.
HEADER=581
FIRST_BLOCK=699

# wav_header RATE BYTES: for 8-bit mono.
wav_header() {
    long() { printf '%02X%02X%02X%02X' $(($1 & 255)) $(($1 >> 8 & 255)) $(($1 >> 16 & 255)) $(($1 >> 24)); }
    printf RIFF
    unhex "$(long $(($2 + 36)))"
    printf 'WAVEfmt '
    unhex "10000000 0100 0100 $(long "$1") $(long "$1") 0100 0800"
    printf data
    unhex "$(long "$2")"
}

# synthesize PATH SECONDS STATEMENTS: the awk statements set `v`, from -1 to 1, for each time `t`.
synthesize() {
    {
        wav_header 11025 $(($2 * 11025))
        LC_ALL=C awk -v count=$(($2 * 11025)) 'BEGIN {
            srand(1); pi = 3.14159265
            for (i = 0; i < count; i++) { t = i / 11025; '"$3"'; printf "%c", 128 + int(100 * v) }
        }'
    } >"$1"
}
