# One program as a tape, a ROM-PAC and a .com: where its data lies, how it starts and ends, and when
# it does not fit.
source "$(dirname "$0")/lib.sh"
need_program sdcc

cat >count.c <<'C'
#include <stdio.h>
int given = 40, cleared;
char word[] = "AB";
int main(void) {
    static int kept = 7, blank;
    printf("%d %d %s %d %d\n", given++, cleared++, word, kept++, blank++);
    word[0]++;
    return 0;
}
C
line='40 0 AB 7 0'
prints "$line" count.c
prints "$line" count.c --load 0x2000 --ram 16
prints "$line" count.c --load 0xC000 --ram 8
for output in count.tape count.rom count.com count.snp; do
    sorc asm count.c -o $output
    expect_status 0 sorc run --headless $output
    expect_contains stdout "$line"
done
sorc pack count.c -o packed.tape
expect_same packed.tape count.tape
sorc pack count.c -o count.dsk --autorun
sorc run --headless count.dsk >shown
expect_contains shown "$line"

# A second start finds the first values again.
sorc run --headless count.tape --type 'GO 100\n' >shown
expect_equal "$(grep -c "$line" shown)" 2
sorc run --headless count.rom --type 'PP\nPP X\n' >shown
expect_equal "$(grep -c "$line" shown)" 3

cat >console.c <<'C'
#include <stdio.h>
#include <stdlib.h>
int main(int argc, char **argv) {
    for (int i = 1; i < argc; i++) printf("[%s]", argv[i]);
    printf("%d %d\n", argc, argv[argc] == NULL);
    for (int key; (key = getchar()) != '\n';) {
        if (key == 'X') exit(-3);
        putchar(key + 1);
    }
    return 0;
}
C
prints $'0 1\nIBM' console.c --type 'HAL\n'
sorc asm console.c -o console.com
prints $'[ONE][2][THREE]4 1\nIBM' console.com --type 'HAL\n' -- one 2 '  three'
prints '1 1' console.com --type '\n'
expect_error 'console.c: error: the program ended with status -3' sorc run --headless console.c --type X

echo 'int main(void) { return 256; }' >result.c
expect_error 'ended with status 256' sorc run --headless result.c
cat >ends.c <<'C'
volatile int v = 5;
int main(void) { /* } */
#if N > 1
    if (v == '}') { return 1; }
#endif
    if (N == 3) return v;
    v++;
} int after(void) { return 1; }
C
prints '' ends.c -D N=2 -Wno-compiler
expect_error 'ended with status 5' sorc run --headless ends.c -D N=3
echo 'int seven(void) { return 7; } volatile int v; void main(void) { v = seven(); }' >void.c
prints '' void.c
printf '#include <assert.h>\nint main(void) {\n  int n = 2;\n  assert(n == 3);\n}\n' >claim.c
expect_error 'ended with status 1' sorc run --headless claim.c
expect_contains stdout 'claim.c:4: assertion failed: n == 3'

# Variables take no room on a tape, but they must have it in RAM.
echo 'char big[SIZE]; int main(void) { big[SIZE - 1] = 1; return big[0]; }' >big.c
sorc asm big.c -D SIZE=20000 -o big.bin
(($(wc -c <big.bin) < 200)) || fail 'the variables are in the file'
prints '' big.c -D SIZE=40000u
expect_error 'does not fit in 16 KB of RAM' sorc run --headless big.c -D SIZE=20000 --ram 16
expect_error 'does not fit in 48 KB of RAM' sorc asm big.c -D SIZE=48000u -o big.tape
expect_error 'does not fit in 48 KB of RAM' sorc asm big.c -D SIZE=49000u -o big.rom
expect_error 'does not fit' sorc asm big.c -D SIZE=65500u -o big.tape
expect_error 'does not fit in 32 KB' sorc run --headless big.c -D SIZE=20000 -D STACK_SIZE=16000 --ram 32
expect_error 'STACK_SIZE must be' sorc asm big.c -D SIZE=1 -D STACK_SIZE=lots -o big.tape
sorc asm big.c -D SIZE=20000 -o big.tape
prints 'NOT ENOUGH MEMORY' big.tape --ram 16
sorc asm big.c -D SIZE=20000 -D STACK_SIZE=17000 -o big.tape
prints 'NOT ENOUGH MEMORY' big.tape --ram 16
# A ROM-PAC is held to --ram too, and beside one a machine has 48 KB at most.
expect_error 'does not fit in 16 KB of RAM' sorc pack big.c -D SIZE=20000 --ram 16 -o big.rom
for way in '' --compress '--load 0x100' '--format chips'; do
    expect_error 'does not fit in 48 KB of RAM' sorc pack big.c -D SIZE=48500u --ram 56 $way -o big.rom
done
for output in big.rom big.tape; do
    expect_status 0 sorc pack big.c -D SIZE=14000 --ram 16 -o $output
    expect_same stderr /dev/null
    prints '' $output --ram 16
done
# CP/M has the top of the RAM. The largest program that is let through runs from a disk, whether
# variables fill it or constants, which must also end below the command processor.
echo 'int puts(const char *); ARRAY; int main(void) { puts("FITS"); }' >full.c
while read -r ram array; do
    size=$((ram * 1024 - 2048))
    build() { sorc pack full.c -D "ARRAY=${array/N/${size}u}" --ram "$ram" "$@"; }
    expect_error "does not fit in $ram KB of RAM beside CP/M" build -o full.com
    size=$((size - $(sed -n 's/.* by \([0-9]*\) bytes.*/\1/p' stderr)))
    build -o full.dsk --autorun
    sorc run --headless full.dsk --ram "$ram" >shown </dev/null
    expect_contains shown FITS
done <<'END'
32 char a[N]
48 char a[N]
56 char a[N]
16 const char a[N] = {1}
END
# With 56 KB there is no slot, and the heap must not run over a program at C000.
cat >heap.c <<'C'
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int main(void) {
    for (char *block; (block = malloc(200));) memset(block, 0x76, 200);
    puts("FULL");
}
C
prints FULL heap.c --load 0xC000 --ram 56
expect_error 'does not fit in 56 KB of RAM' sorc run --headless heap.c --load 0xDA00 --ram 56
echo 'const char table[SIZE] = {1}; int main(void) { return table[1]; }' >table.c
expect_error 'the ROM-PAC has room for 8186' sorc asm table.c -D SIZE=9000 -o table.rom
sorc asm table.c -D SIZE=9000 -o table.rom --compress
sorc asm count.c -o count.rom --compress
sorc run --headless count.rom >shown
expect_contains shown "$line"
expect_error 'does not fit' sorc asm table.c -D SIZE=20000 -o table.rom

printf '10 PRINT 1\n' >main.bas
expect_error 'BASIC can carry assembly, but not C' sorc run --headless main.bas count.c
expect_no_litter
