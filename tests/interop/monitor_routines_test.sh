# Our Monitor's routines against the original's, as black boxes.
source "$(dirname "$0")/../support/lib.sh"
need_path SORC_ORIGINAL_MONITOR
"$BUILD/tests/interop/monitor_compare_tool" "$SORC_ORIGINAL_MONITOR"
