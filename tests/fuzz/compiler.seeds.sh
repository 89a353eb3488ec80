source "$(dirname "$0")/../support/lib.sh"

cat >game.c <<'C'
int printf(const char *format, ...);
struct ship { signed lives : 3; float speed; char name[4]; struct ship *next; } ships[2][2];
int main(void) {
#if 1
    static long count = 5; /* } */
#endif
    return printf("%ld %.2f\n", count, ships[0][1].speed);
}
C
cp game.c "$SEEDS/source"
printf '%s\n' "game.c:4: error 20: Undefined identifier 'n'" 'game.c:1:9: fatal error: a.h: No such file' \
    "game.c:6: syntax error: token -> ';' ; column 19" 'at 1: warning 9: text' >"$SEEDS/messages"
need_program sdcc
sdcc -mz80 --debug -c game.c
cat game.adb game.asm | grep -v '^;[ -]' | head -c 4000 >"$SEEDS/assembly"
sdcc -mz80 -c game.c
cp game.rel "$SEEDS/object"
