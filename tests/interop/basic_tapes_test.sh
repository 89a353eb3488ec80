# Labelled, self-starting and mixed tapes run on the original ROMs.
source "$(dirname "$0")/../support/lib.sh"
source "$ROOT/tests/basic/tapes.sh"
need_path SORC_ORIGINAL_MONITOR SORC_ORIGINAL_BASIC

try_tapes --monitor "$SORC_ORIGINAL_MONITOR" --pac "$SORC_ORIGINAL_BASIC"
echo "each kind of tape runs with 16, 32 and 48 KB"
