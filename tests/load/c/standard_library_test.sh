# SDCC's library: it gives what the host's compiler gives, and only what is used is taken.
source "$(dirname "$0")/lib.sh"
need_program sdcc cc

cat >sums.c <<'C'
#include <ctype.h>
#include <math.h>
#include <setjmp.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static uint32_t state = 1978;
static uint32_t next(void) { return state = state * 69069 + 1; }
static int order(const void *left, const void *right) { return *(char *)left - *(char *)right; }
// Without a frame pointer, SDCC 4.2.0 gets this wrong.
static int8_t sign(int16_t v) { return (v > 0) - (v < 0); }
static jmp_buf back;
struct flags { unsigned low : 3, high : 7; char spare; };

int main(void) {
    for (int round = 0; round < 12; round++) {
        const int32_t wide = (int32_t)next(), other = (int32_t)next() >> 12;
        const int16_t narrow = (int16_t)(next() >> 16), small = (int16_t)(next() >> 24) + 1;
        printf("%ld %ld %d %d %u %d %ld\n", (long)(wide / other), (long)(wide % other), narrow / small,
               narrow % small, (uint16_t)((uint32_t)narrow * (uint32_t)small), sign(narrow),
               (long)((int64_t)wide * other / 1000000007));
    }
    volatile float half = 0.5F;
    printf("%ld %ld\n", (long)(sqrtf(half * 4) * 1000), (long)(sinf(half) / half * 1000));
    char *text = strcpy(malloc(20), "sorcerer");
    text = strcat(realloc(text, 9000), "42");
    qsort(text, strlen(text), 1, order);
    printf("%s %d %c %ld\n", text, atoi(text), toupper(text[2]), strtol("-7fff", NULL, 16));
    free(text);
    struct flags flags, copy;
    flags.high = 99;
    copy = flags;
    if (!setjmp(back)) longjmp(back, 1);
    printf("%d\n", copy.high);
    return 0;
}
C
cc -w -O0 -o sums sums.c -lm
prints "$(./sums)" sums.c

# The heap is all the RAM that the machine has to spare.
cat >heap.c <<'C'
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int main(void) {
    int count = 0;
    for (char *block; (block = malloc(1022)); count++) memset(block, 0xFF, 1022);
    printf("%d\n", count);
}
C
sorc asm heap.c -o heap.tape
sorc asm heap.c -o heap.rom
small=$(sorc run --headless heap.tape --ram 16 | head -n 1)
((small >= 10 && small <= 12)) || fail "16 KB gave $small blocks"
prints $((small + 32)) heap.tape --ram 48
prints 6 heap.rom --ram 8

size_of() {
    printf '#include <stdio.h>\nint main(void) { %s }\n' "$1" >size.c
    sorc asm size.c -o size.bin
    wc -c <size.bin
}
(($(size_of '') < 150 && $(size_of 'puts("A");') < 250 && $(size_of 'printf("%d", 1);') > 2000)) ||
    fail 'more than is used was taken'

# A program's own function takes the place of the library's, for the library too.
cat >own.c <<'C'
#include <stdio.h>
char kept[8], count;
int putchar(int code) { return kept[count++] = code; }
int main(void) { printf("%d", 42); return !(kept[0] == '4' && kept[1] == '2' && count == 2); }
C
prints '' own.c
