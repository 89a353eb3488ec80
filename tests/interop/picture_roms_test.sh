# Pictures show, and leave the Monitor in order, on the original ROMs too.
source "$(dirname "$0")/../support/lib.sh"
need_path SORC_ORIGINAL_MONITOR SORC_ORIGINAL_BASIC SORC_ORIGINAL_CHARGEN

cp "$SORC_ORIGINAL_MONITOR" monitor.rom
cp "$SORC_ORIGINAL_BASIC" basic.rom
cp "$SORC_ORIGINAL_CHARGEN" chargen.rom
ROMS="SORC_MONITOR=$PWD/monitor.rom SORC_BASIC=$PWD/basic.rom SORC_CHARGEN=$PWD/chargen.rom" \
    bash "$ROOT/tests/picture/program_test.sh"
