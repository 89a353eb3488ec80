# Our ROMs share no long run of bytes, or of instructions in any order, with the originals.
source "$(dirname "$0")/../support/lib.sh"
need_path SORC_ORIGINAL_MONITOR SORC_ORIGINAL_CHARGEN
shared_runs=$BUILD/tests/interop/shared_runs_tool

# The check finds twelve bytes of code that have moved.
dd if="$BUILD/monitor.rom" of=copied.rom bs=1 skip=$((0xAD1)) count=12 status=none
expect_status 1 "$shared_runs" "$BUILD/monitor.rom" E000 copied.rom
expect_contains stdout 'EAD1: 12 bytes in common'

# It finds them with their lines exchanged and respelled too, but not with one of them changed.
assemble() { printf ' %s\n' 'org 0E000h' "${@:2}" >code.asm && sorc asm code.asm -o "$1"; }
assemble plain.bin 'x: xor a' 'ld e,(iy+1)' 'ld d,(iy+2)' 'inc a' 'and 20h' 'jr z,x' 'cp 10' 'call x' \
    'or a' 'ret'
disguised=('nop' 'x: ld d,(iy+2)' 'sub a' 'ld e,(iy+1)' 'bit 5,a' 'add a,1' 'jp z,x' 'xor 10' 'and a'
    'call x')
assemble disguised.bin "${disguised[@]}" 'ret'
expect_status 1 "$shared_runs" disguised.bin E000 plain.bin
expect_contains stdout 'E001-E015: the same 10 instructions'
assemble other.bin "${disguised[@]}" 'ret c'
expect_status 0 "$shared_runs" other.bin E000 plain.bin

# Programs fix the contents of the jump table, the key tables and the standard graphics. The routines
# that their contracts force are those in the manual's table.
mapfile -t forced < <(sed -n '/^### Routines that their contracts force/,/^## /p' "$ROOT/docs/monitor.md" |
    grep -oE '^\| E[0-9A-F]{3}-E[0-9A-F]{3}' | cut -c3-)
echo -n 'Monitor, '
"$shared_runs" "$BUILD/monitor.rom" E000 "$SORC_ORIGINAL_MONITOR" E000-E02F EC6E-EDFD EDFE-EFFD \
    "${forced[@]}"

echo -n 'font, '
"$shared_runs" -0 "$BUILD/chargen.rom" F800 "$SORC_ORIGINAL_CHARGEN"
glyphs() { od -An -v -tx1 -w8 "$1" | grep -v '^\( 00\)*$' | sort -u; }
comm -12 <(glyphs "$BUILD/chargen.rom") <(glyphs "$SORC_ORIGINAL_CHARGEN") >same_glyphs
expect_equal "$(wc -l <same_glyphs)" 0
