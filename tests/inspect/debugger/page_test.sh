# Runs the commands of docs/debugging.md, which must print just what the page shows.
source "$(dirname "$0")/../../support/lib.sh"
mkdir examples
cp -r "$ROOT/examples/debugging" examples

# Each command becomes N.command, and the rest of its block N.expected.
awk '/^    \$ / { n++; print substr($0, 7) >(n ".command"); printf "" >(n ".expected"); open = 1; next }
     open && /^$/ { blanks = blanks "\n"; next }
     open && /^    / { print blanks substr($0, 5) >(n ".expected"); blanks = ""; next }
     { open = 0; blanks = "" }' "$ROOT/docs/debugging.md"

sorc() {
    if [[ $1 == debug ]]; then
        sed -n 's/^(sorc) //p' "$expected" | command sorc "$@" --echo
    else
        command sorc "$@"
    fi
}

statuses=''
for ((n = 1; n <= $(grep -c '^    \$ ' "$ROOT/docs/debugging.md"); n++)); do
    expected=$SCRATCH/$n.expected status=0
    eval "$(cat "$SCRATCH/$n.command")" >"$SCRATCH/output" 2>&1 || status=$?
    statuses+=$status
    sed '/./,$!d' "$SCRATCH/output" >"$SCRATCH/actual"
    expect_same "$SCRATCH/actual" "$expected"
done
# The test fails, and after the cure passes.
expect_equal "${statuses:0:5}" 01000
