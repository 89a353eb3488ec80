source "$(dirname "$0")/../support/lib.sh"
find "$ROOT/examples" "$ROOT/tests" "$ROOT/cli" -name '*.test' -size -4 -exec cp {} "$SEEDS" \;
cat >"$SEEDS/all.test" <<'END'
program a.asm
uncheck rom-write
test "all"
cases x, s
case 2, "A"
poke room, 1, s, x
dpoke room+4, -1
call double with hl=x, carry=1
expect hl == 4 && cycles < 99 || stack_depth
expect not memory room == 1, s
run for 500
type "a\n{$1B}" until s
expect screen at 0, 0 == s
expect screen "A"
expect transcript == "A"
expect printer s
expect variable B(1,2) >= -1.5E3
expect error "SN"
END
cat >"$SEEDS/game.test" <<'END'
program a.asm
test "game"
cases key, way
case "PAD 4", "left"
hold "SHIFT", key
joystick way, fire
feed serial "AB\n", 0
feed parallel 1, key
parallel input $FE after (1+1) frames
watch double
type "{PAD 4}{$FF}" for 500
release key
release
expect pitch > 430 && measured.pitch < 450
expect serial output "A"
expect not parallel output == 1, "A"
expect worst gap at double <= 1 frame
expect visits to double > 0
END
