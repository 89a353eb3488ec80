# The debugger and the run-time checks work on the original ROMs as on ours.
source "$(dirname "$0")/../support/lib.sh"
need_path SORC_ORIGINAL_MONITOR SORC_ORIGINAL_BASIC
bash "$ROOT/tests/inspect/debugger/basic_test.sh" --monitor "$SORC_ORIGINAL_MONITOR" --pac "$SORC_ORIGINAL_BASIC"
bash "$ROOT/tests/inspect/analysis/checks_test.sh" --monitor "$SORC_ORIGINAL_MONITOR" --pac "$SORC_ORIGINAL_BASIC"
