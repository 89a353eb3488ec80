# Each routine against its model and its row in the manual, which lists them all.
source "$(dirname "$0")/../support/lib.sh"
manual=$ROOT/docs/library.md

"$BUILD/tests/sdk/library_tool" "$manual" >results || fail "$(grep -v '^ok' results)"
sed -n 's/^        IFUSED \([a-z][a-z_]*\).*/\1/p' "$ROOT"/sdk/library/*.asm |
    grep -v '^lib_\|^reg_\|^usr_call$' | sort >offered
sed -n 's/^ok //p' results | sort >listed
expect_same listed offered

# The manual's first example.
awk '/^```asm/ { on = 1; next } /^```/ && on { exit } on' "$manual" >first.asm
cat >first.test <<'END'
program first.asm
test "draws, plays and waits"
    run
    expect screen at 0, 27 == "PRESS A KEY"
    expect screen at 29, 63 == "{$E2}"
    expect pitch > 776 && pitch < 792
    type "x"
    expect transcript ">"
END
expect_status 0 sorc test first.test
