source "$(dirname "$0")/../support/lib.sh"
cp "$ROOT"/tests/asm/cases/*.asm "$SEEDS"
# It runs to the limit of steps, which would take up most of the fuzzer's time.
rm "$SEEDS/error_nested_repeats.asm"
unhex 'F3 DDCB0146 10FA ED63 0000 CD0100 C9' >"$SEEDS/code"
printf 'peek(hl)+dpeek(a*2) == 3 ? lo($) : "a"' >"$SEEDS/expression"
# Each one-line case of a dialect, as a source that names it.
for table in "$ROOT"/tests/asm/dialects/*.txt; do
    name=$(basename "$table" .txt) count=0
    while IFS= read -r line; do
        source=${line% => *}
        printf '; sorc: --dialect %s\n%s\n' "$name" "${source//¦/$'\n'}" >"$SEEDS/$name$((count++))"
    done < <(grep ' => ' "$table")
done
