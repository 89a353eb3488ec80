# Our Monitor answers each file of keys as the original did.
source "$(dirname "$0")/../support/lib.sh"

count=0
for keys in "$VECTORS"/monitor/*.keys; do
    sorc run --headless --pac none --ram 32 --keys "$keys" >transcript
    sed -n '/^>/,$p' transcript >from_prompt
    expect_equal "$(cat from_prompt)" "$(cat "${keys%.keys}.out")"
    count=$((count + 1))
done
((count > 0)) || fail "no vectors in $VECTORS/monitor"
echo "$count of $count Monitor sessions match"
