# Our ROMs share no long run of bytes with the originals.
source "$(dirname "$0")/../support/lib.sh"
need_path SORC_ORIGINAL_MONITOR SORC_ORIGINAL_CHARGEN
shared_runs=$BUILD/tests/interop/shared_runs_tool

# The check finds twelve bytes of code that have moved.
dd if="$BUILD/monitor.rom" of=copied.rom bs=1 skip=$((0xAD1)) count=12 status=none
expect_status 1 "$shared_runs" "$BUILD/monitor.rom" E000 copied.rom
expect_contains stdout 'EAD1: 12 bytes in common'

# Programs fix the contents of the jump table, the key tables and the standard graphics.
echo -n 'Monitor, '
"$shared_runs" "$BUILD/monitor.rom" E000 "$SORC_ORIGINAL_MONITOR" E000-E02F EC6E-EDFD EDFE-EFFD

echo -n 'font, '
"$shared_runs" -0 "$BUILD/chargen.rom" F800 "$SORC_ORIGINAL_CHARGEN"
glyphs() { od -An -v -tx1 -w8 "$1" | grep -v '^\( 00\)*$' | sort -u; }
comm -12 <(glyphs "$BUILD/chargen.rom") <(glyphs "$SORC_ORIGINAL_CHARGEN") >same_glyphs
expect_equal "$(wc -l <same_glyphs)" 0
