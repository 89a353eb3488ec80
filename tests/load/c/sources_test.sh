# Several files, headers, assembly beside them, odd names, and files as people save them.
source "$(dirname "$0")/lib.sh"
need_program sdcc

mkdir inc sub
cat >main.c <<'C'
#include <stdio.h>
#include <far.h>
#include "sub/Near.H"
#include "sub/../sub/near.h"
#if 0
#include "missing.h"
#include "binary.h"
#endif
static int own = 1;
extern unsigned char counter;
int other(void), doubled(int), shouts(void);
int main(void) {
    struct once once = {own};
    printf("%d %d %d %d %s ", once.n, other(), FAR + NEAR + DEEP, doubled(COUNT), WORD);
    printf("%d\n", counter);
    return shouts();
}
C
echo 'static int own = 2; int other(void) { return own; }' >sub/main.c
printf '#pragma once\n#include "deep.h"\n#define NEAR 20\nstruct once { int n; };\n' >sub/near.h
echo '#define DEEP 3' >sub/deep.h
echo '#define FAR 100' >inc/far.h
head -c 300 "$BUILD/sorc" >binary.h
cat >fast.asm <<'A'
        PUBLIC _doubled, _counter
_doubled:
        add hl,hl
        ex de,hl
        ld a,COUNT
        ld (_counter),a
        ret
        SECTION bss
_counter: DS 1
A
cat >shout.s <<'A'
        .area _CODE
_shouts::
        ld hl,#text
        call _puts
        ld de,#0
        ret
text:   .asciz "HEY"
A
all=(main.c sub/main.c fast.asm shout.s -I inc -D COUNT=21 -D 'WORD="$(a; b)"')
shown=$'1 2 123 42 $(a; b) 21\nHEY'
prints "$shown" "${all[@]}"
prints "$shown" "${all[@]}" --load 0xC000
sorc asm "${all[@]}" -o clean.bin -MD -l main.lst --sym main.sym
for file in main.c sub/main.c sub/near.h sub/deep.h inc/far.h fast.asm; do
    expect_contains clean.d $file
done
expect_lacks clean.d stdio.h
expect_lacks clean.d "$TMPDIR"
expect_contains main.lst 'call	_doubled'
grep -q '^other\b' main.sym || fail 'the symbol file lacks the name from C'

# The same bytes, however the files were saved.
sed -i 's/$/\r/' main.c
printf '\x1a' >>main.c
{ printf '\xef\xbb\xbf'; cat inc/far.h; } >saved && mv saved inc/far.h
iconv -f UTF-8 -t UTF-16 sub/near.h >saved && mv saved sub/near.h
iconv -f UTF-8 -t UTF-16 sub/main.c >saved && rm sub/main.c && mv saved sub/MAIN.C
printf '/* caf\xe9 */\r#define DEEP 3' >sub/deep.h
sorc asm "${all[@]/sub\/main.c/sub/MAIN.C}" -o saved.bin
expect_same saved.bin clean.bin

for name in 'a b' "it's" 'say "x"' '-o' '$(touch made)' '`touch made`;touch made' 'é:1' '.'; do
    mkdir "./$name.d"
    echo '#define N 5' >"./$name.d/n.h"
    printf '#include <stdio.h>\n#include <n.h>\nint main(void) { putchar(48 + N); }\n' >"./$name.c"
    sorc asm -I "./$name.d" -o named.tape -- "$name.c"
    prints 5 named.tape
done
[[ -z $(find . -name made) ]] || fail 'a name reached a shell'
mkdir 'odd $(touch made) "folder'
TMPDIR=$PWD/'odd $(touch made) "folder' sorc asm -I '..d' -o named.tape ..c
[[ -z $(find . -name made) ]] || fail "the temporary folder's name reached a shell"

# A macro may name a header, and another one for each source.
printf '#include CHOICE\n' >sub/choose.h
printf '#define CHOICE "deep.h"\n#include "sub/choose.h"\nint deep = DEEP;\n' >deep.c
printf '#include <stdio.h>\n#define CHOICE <far.h>\n#include "sub/choose.h"\n#include GIVEN
extern int deep;\nint main(void) { printf("%%d", deep + FAR + NEAR); }\n' >chooser.c
chosen=(chooser.c deep.c -I inc -D 'GIVEN="sub/near.h"')
prints 123 "${chosen[@]}"
sorc asm "${chosen[@]}" -o chosen.tape -MD
expect_contains chosen.d inc/far.h

# However main is declared, reaching its end is success.
for header in 'main()' 'int n;\n#define N\nmain(void)' 'signed main(void)' 'void f(void) {} main()' \
    '#if 1\nvoid\n#else\nint\n#endif\nmain(void)'; do
    printf "#include <stdio.h>\n$header { puts(\"OLD\"); }\n" >old.c
    prints OLD old.c
done

printf ' DSEG\n DB 5\n' >data.asm
echo 'int main(void) { return 0; }' >empty.c
expect_error "data.asm:2: error: these bytes lie among the C program's variables" \
    sorc asm empty.c data.asm -o x.tape
printf ' nop\n ld q,1\n' >wrong.asm
expect_error 'wrong.asm:2:5: error:' sorc asm empty.c wrong.asm -o x.tape
echo ' DB 1' >byte.asm
sorc asm byte.asm --load 0x4000 -o byte.tape
prints '' empty.c byte.tape
expect_no_litter

# --watch follows a header.
echo '#define N 1' >n.h
printf '#include "n.h"\nint n = N;\nint main(void) { return 0; }\n' >watched.c
printf 'program watched.c\ntest "two"\n expect n == 2\n' >watched.test
sorc test --watch watched.test >watched 2>&1 &
watcher=$!
at_exit "kill $watcher 2>/dev/null"
await_line() {
    for _ in $(seq 400); do grep -q "$1" watched && return || sleep 0.05; done
    fail "no '$1' came: $(cat watched)"
}
await_line '0 passed, 1 failed'
echo '#define N (1 + 1)' >n.h
await_line '1 passed, 0 failed'
