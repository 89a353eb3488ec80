# Our BASIC's published entry points and data against the original's, as black boxes.
source "$(dirname "$0")/../support/lib.sh"
need_path SORC_ORIGINAL_MONITOR SORC_ORIGINAL_BASIC

"$BUILD/tests/interop/basic_compare_tool" "$SORC_ORIGINAL_BASIC"
"$BUILD/tests/firmware/basic_routines_tool" "$SORC_ORIGINAL_BASIC" |
    diff "$ROOT/tests/firmware/basic_routines.out" - || fail "basic_routines.out is not the original's"

count=0
while read -r name _ address _ size _; do
    cmp -s -i $((16#${address%h} - 0xC000)) -n "$size" "$BUILD/basic.rom" "$SORC_ORIGINAL_BASIC" ||
        fail "$name differs"
    count=$((count + 1))
done < <(grep '^BASIC_.* 0[CD]...h .* bytes:' "$ROOT/sdk/sorcerer.inc")
((count > 0)) || fail 'sorcerer.inc names no data'
echo "$count pieces of published data are the same"

sorc basic "$ROOT/examples/multiply.bas" --with "$ROOT/examples/multiply.asm" -o multiply.tape
sorc run --headless multiply.tape >ours
sorc run --headless multiply.tape --monitor "$SORC_ORIGINAL_MONITOR" --pac "$SORC_ORIGINAL_BASIC" >theirs
expect_contains theirs 40320
diff theirs ours || fail 'the example that multiplies prints differently'
