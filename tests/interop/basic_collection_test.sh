# Plays each program of the BASIC collection with the same replies under our firmware and under the
# originals. Any that prints differently must have its cause on the compatibility page.
source "$(dirname "$0")/../support/lib.sh"
need_path SORC_COLLECTION SORC_ORIGINAL_MONITOR SORC_ORIGINAL_BASIC SORC_ORIGINAL_CHARGEN
SEED=${SEED:-1}
STATEMENTS=${STATEMENTS:-20000}
TARGET=171

# play MONITOR BASIC CHARGEN PROGRAM. Monitor 1.0 shows a backspace by sending itself three codes.
play() {
    "$BUILD/tests/interop/play_basic_tool" "$@" "$SEED" "$STATEMENTS" 2>messages |
        sed 's/{$08}{$01} {$01}/{$08}/g'
}

total=0 different=()
for program in "$SORC_COLLECTION"/*.bas; do
    play "$SORC_ORIGINAL_MONITOR" "$SORC_ORIGINAL_BASIC" "$SORC_ORIGINAL_CHARGEN" "$program" >theirs
    play "$BUILD/monitor.rom" "$BUILD/basic.rom" "$BUILD/chargen.rom" "$program" >ours
    cmp -s theirs ours || different+=("$(basename "$program")")
    total=$((total + 1))
done

same=$((total - ${#different[@]}))
echo "$same of $total programs print the same and leave the same screen; not: ${different[*]}"
((same >= TARGET)) || fail "fewer than $TARGET"
for name in "${different[@]}"; do
    expect_contains "$ROOT/docs/compatibility.md" "\`$name\`"
done
