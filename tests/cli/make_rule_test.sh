# make follows the rule that -MD writes, whatever the files are named; or the name is refused.
source "$(dirname "$0")/../support/lib.sh"
printf 'out.bin: main.asm\n\t@echo built\n-include out.d\n' >Makefile
including() {
    echo ' nop' >"$1"
    echo " include '$1'" >main.asm
}

touch a1b.inc axb.inc
for name in 'a b' 'a#b' 'a$b' 'a:b' 'a%b' 'a*b' 'a?b' 'a[1]b' 'a(b)' 'a&b' 'a~b' 'a,b' 'a"b' 'é'; do
    including "$name.inc"
    sorc asm main.asm -o out.bin -MD
    touch -t 202001010000 main.asm "$name.inc"
    touch -t 202101010000 out.bin
    expect_status 0 make -q
    touch "$name.inc"
    expect_equal "$name $(make)" "$name built"
    # A file that has gone must not stop make.
    rm "$name.inc"
    touch -t 202001010000 a1b.inc axb.inc
    expect_equal "$name $(make)" "$name built"
    touch a1b.inc axb.inc
done

cp out.d old.d
cp out.bin old.bin
for name in a=b.inc 'a;b.inc' 'a|b.inc' $'a\tb.inc' $'a\eb.inc' 'lib(member)' '~' 'a&'; do
    including "$name"
    echo ' halt' >>main.asm
    expect_error 'error: make would misread the' sorc asm main.asm -o out.bin -MD
    expect_same out.d old.d
    expect_same out.bin old.bin
    sorc asm main.asm -o other.bin
done

including part.inc
sorc asm main.asm -o '100%.bin' --deps rule
expect_contains rule '100\%.bin: main.asm part.inc'
expect_error "a=b.bin: error: make would misread the '='" sorc asm main.asm -o a=b.bin -MD
