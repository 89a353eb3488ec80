# --symbols on the files that SDCC's linker writes.
source "$(dirname "$0")/../support/lib.sh"
need_program sdcc sdldz80

cat >game.c <<'END'
int score;
void bump(void) { score++; }
void main(void) { bump(); bump(); score = 0; }
END
sdcc -mz80 game.c
for file in game.map game.noi; do
    sorc list game.ihx --symbols $file -o back.asm
    expect_contains back.asm 'call _bump'
    expect_contains back.asm '(_score)'
done
sdldz80 -n -m -i narrow.ihx game.rel >/dev/null
expect_error 'a map in columns' sorc list game.ihx --symbols narrow.map
