source "$(dirname "$0")/../pack/lib.sh"

random_file code.bin 300
printf '10 PRINT "HI"\n20 GOTO 10\n' >basic.bas
printf 'SE T=1\nLOG CODE\n' >batch.txt
sorc pack code.bin --load 100h --go 110h -o code.tape
sorc pack code.bin --format array -o array.tape
sorc pack batch.txt code.tape array.tape basic.bas -o several.tape
cp code.tape bad.tape && poke bad.tape $((FIRST_BLOCK + 9)) 0000
cat bad.tape code.tape >twice.tape
for format in pt z80bin hex entry rom com snp; do
    sorc pack code.tape --format $format -o code.$format 2>/dev/null
done
for format in tape z80bin bas; do sorc pack basic.bas --format $format -o stored.$format; done

# The fuzzer takes two closing bytes as its choices.
for file in *.*; do
    for choices in 0000 0117 0463; do { cat "$file" && unhex $choices; } >"$SEEDS/$file-$choices"; done
done
