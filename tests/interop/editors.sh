# Sourced by the tests of real editors. It makes a project, in a folder with a space in its name,
# whose include has an error that only the main source explains.
source "$(dirname "${BASH_SOURCE[0]}")/../support/lib.sh"
export HOME=$SCRATCH/home LC_ALL=C.UTF-8
unset XDG_CONFIG_HOME XDG_DATA_HOME XDG_STATE_HOME XDG_CACHE_HOME

# lines_for LANGUAGE: the manual's lines for an editor.
lines_for() { sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/{/^\`\`\`/!p}" "$ROOT/docs/editors.md"; }

mkdir home 'my games'
cd 'my games'
sorc new game >/dev/null
cd game
printf '        INCLUDE "part.inc"\nSIZE    EQU 8\n        call draw\n' >game.asm
printf 'draw:\t/* é😀 */ ld a,SIZE\r\n\tret\r\n' >part.inc
printf 'program game.asm\ntest "it"\n    call draw\n    expect a == SIZE\n' >game.test
sorc asm game.asm -o "$SCRATCH/before.bin"

# expect_renamed: SIZE has become WIDTH in all three files, and nothing else has changed.
expect_renamed() {
    expect_equal "$(cat part.inc)" "$(printf 'draw:\t/* é😀 */ ld a,WIDTH\r\n\tret\r\n')"
    expect_contains game.asm 'WIDTH    EQU 8'
    expect_contains game.test 'a == WIDTH'
    sorc asm game.asm -o "$SCRATCH/after.bin"
    expect_same "$SCRATCH/after.bin" "$SCRATCH/before.bin"
}
