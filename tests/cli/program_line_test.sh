# A test script's `program` line is spelled as a command line is, and scripts are found in order.
source "$(dirname "$0")/../support/lib.sh"

mkdir -p suite/inc
echo 'EXTRA equ 2' >suite/inc/extra.inc
printf ' include "extra.inc"\nget: ld a,N+EXTRA\n ret\n' | tee suite/get.asm >suite/-get.asm
script() { printf 'program %s\ntest "it"\n call get\n expect a == 7\n' "$1" >suite/one.test; }

for line in 'get.asm -DN=5 -Iinc' '-D N=5 get.asm -I inc' '--define=N=5 --include inc get.asm' \
    '--def N=5 --inc=inc get.asm --ra 30h --dia ZILOG --lo $100' '-hDN=5 -Wall -I inc -- -get.asm' \
    'get.asm -DN=5 -Iinc --pac none --keep-bad --go 0'; do
    script "$line"
    expect_status 0 sorc test suite
done
script get.asm
expect_status 0 sorc test suite -DN=5 -I suite/inc

# A mistake gets the words that the command line has for it.
for words in --bogus=1 --c -x --load '--load 65536' '--go x' '--ram 33' --dialect=masm --crunch=1 -I; do
    expect_status 2 sorc pack $words
    message=$(sed "s/.*error: //; s/sorc pack/sorc test/" stderr)
    script "get.asm $words"
    expect_error "$message" sorc test suite
done

# Hidden names and links to folders are passed over, unless they are what is asked for.
mkdir -p tree/b tree/.hidden
for path in tree/{c,D,b/x,a,.hidden/x,.dot}.test; do
    printf 'program\ntest "it"\n expect 1 == 1\n' >"$path"
done
ln -s .. tree/b/loop
ln -s tree link
found() { sorc test "$@" | sed -n 's/^ok *\(.*\)\.test: it/\1/p' | xargs; }
expect_equal "$(found tree/)" 'tree/D tree/a tree/b/x tree/c'
expect_equal "$(found link)" 'link/D link/a link/b/x link/c'
expect_equal "$(cd tree && found)" 'D a b/x c'
expect_equal "$(found tree/.hidden)" tree/.hidden/x
expect_error 'missing: error: cannot read' sorc test ./missing
