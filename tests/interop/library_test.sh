# The routine library under the original Monitor and BASIC.
source "$(dirname "$0")/../support/lib.sh"
need_path SORC_ORIGINAL_MONITOR SORC_ORIGINAL_CHARGEN SORC_ORIGINAL_BASIC

"$BUILD/tests/sdk/library_tool" "$ROOT/docs/library.md" "$SORC_ORIGINAL_MONITOR" >results ||
    fail "$(grep -v '^ok' results)"
echo "$(grep -c '^ok' results) routines agree with their models and the manual"

expect_status 0 sorc test --monitor "$SORC_ORIGINAL_MONITOR" --chargen "$SORC_ORIGINAL_CHARGEN" \
    --pac "$SORC_ORIGINAL_BASIC" "$ROOT"/examples/{animation,canyon,siege,sketch}.test
echo "the examples that use them: $(tail -n 1 stdout)"

# This BASIC's stack lies where the routines go, until they are installed.
printf '%s\n' ' include "library.inc"' ' org 7EB8h' ' end usr_call' >high.asm
echo '10 PRINT USR({read_joystick})' >high.bas
expect_status 0 sorc run --headless --check --ram 32 --monitor "$SORC_ORIGINAL_MONITOR" \
    --pac "$SORC_ORIGINAL_BASIC" high.bas --with high.asm
