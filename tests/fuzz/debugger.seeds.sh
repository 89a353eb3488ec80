source "$(dirname "$0")/../support/lib.sh"
sed -n 's/^(sorc) //p' "$ROOT"/tests/inspect/debugger/*_test.sh | split -l 6 - part
for part in part*; do
    for mode in 0 1 2; do { printf $mode && cat "$part"; } >"$SEEDS/$part$mode"; done
done
