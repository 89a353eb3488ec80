# Each trap that the check original-roms warns of is sprung on the original BASIC.
source "$(dirname "$0")/../support/lib.sh"
need_path SORC_ORIGINAL_BASIC
bash "$ROOT/tests/inspect/analysis/original_roms_test.sh"
