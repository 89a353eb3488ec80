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
printf 'L%d DEFB 1,2,3,4,5,6,7,8 ; {$C0}\n' {1..12} >source.txt
for format in devpac wp wpf; do sorc pack source.txt --format $format -o text.$format; done
sorc pack code.tape --format devpac-object -o code.object 2>/dev/null
cat text.wp text.devpac code.tape code.object >cartridges.tape
printf 'AX, 1.5 \r\nBX, 3 \r\n' >data.tape
printf 'EN 0\n0100: 3E 41\n0200: C9/\n' >sol.ent
sorc run --headless basic.bas --cycles 1000 --dump memory >/dev/null 2>&1 || true
dd if=memory of=basic.com bs=256 skip=1 count=1 status=none
{ head -c 1792 /dev/zero && printf '\016%.0s' {1..14} && printf '\002Text\r\003'; } >text.com

# The fuzzer takes two closing bytes as its choices.
for file in *.*; do
    for choices in 0000 0117 0463 010F 040E 0A1F 0B0C; do { cat "$file" && unhex $choices; } >"$SEEDS/$file-$choices"; done
done
