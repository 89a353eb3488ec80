# Calls to BASIC's published entry points print what they did under the original.
source "$(dirname "$0")/../support/lib.sh"
TARGET=66

total=0 different=()
for keys in "$VECTORS"/basic-entries/*.keys; do
    sorc run --headless --ram 32 --keys "$keys" | sed '1,/^RUN 10$/d' >transcript
    [[ $(cat transcript) == "$(cat "${keys%.keys}.out")" ]] || different+=("$(basename "$keys" .keys)")
    total=$((total + 1))
done

same=$((total - ${#different[@]}))
echo "$same of $total calls into BASIC print the same; not: ${different[*]}"
((same >= TARGET)) || fail "fewer than $TARGET"
for name in "${different[@]}"; do
    expect_contains "$ROOT/docs/compatibility.md" "$name"
done
