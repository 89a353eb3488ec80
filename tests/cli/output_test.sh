# However a write goes wrong, the old output stays whole and no litter is left.
source "$(dirname "$0")/../support/lib.sh"
mkdir out
printf ' org 100h\n halt\n ds 20000,55h\n' >big.asm
printf '10 REM %050d\n' 0 >one.bas
for line in {1..40}; do sed "s/^10/$line/" one.bas; done >big.bas
printf 'program big.asm\ntest "%03000d"\nexpect 1\n' 0 >big.test

# A limit on file size fails a write just as a full disk does.
survives() {
    local output=$1
    shift
    echo old >"out/$output"
    expect_error "out/$output: error: cannot write" bash -c 'ulimit -f 1; "$@" >/dev/null' - sorc "$@" "out/$output"
    expect_equal "$(ls -A out) $(cat "out/$output")" "$output old"
    rm "out/$output"
}
for output in a.tape a.bin a.wav a.flac a.hex a.snp; do survives $output asm big.asm -o; done
survives a.tape basic big.bas -o
survives a.bas list big.bas -o
survives a.bin run big.asm --dump
survives a.xml test big.test --junit

# A kill at any moment leaves the old file or the whole new one.
sorc asm big.asm --baud 300 -o whole.wav
for delay in 0.002 0.01 0.03 0.08; do
    echo old >out/a.wav
    timeout -s KILL $delay sorc asm big.asm --baud 300 -o out/a.wav || true
    [[ $(head -c 3 out/a.wav) == old ]] || expect_same out/a.wav whole.wav
done 2>/dev/null

# An input is never replaced, by whatever name.
printf ' include "big.asm"\n' >main.asm
ln -s big.asm link.bin
ln big.asm hard.bin
cp big.asm before
for output in link.bin hard.bin ./out/../big.asm; do
    expect_error 'would replace the input' sorc asm main.asm --format bin -o $output
done
expect_same big.asm before

# A link is written through, and keeps its target's permissions.
echo old >out/target.bin
chmod 640 out/target.bin
ln -s out/target.bin pointer.bin
sorc asm big.asm -o pointer.bin
expect_equal "$(stat -c '%a %s' out/target.bin)" '640 20001'
expect_error 'nowhere/a.bin: error: cannot write' sorc asm big.asm -o nowhere/a.bin
