# The assembler against GNU as, each as a whole process, on the same source.
source "$(dirname "$0")/lib.sh"
source "$HERE/ordinary_source.sh"
need_program z80-unknown-coff-as z80-unknown-coff-ld

ordinary_source 25000 >large.asm
ordinary_source 2500 >small.asm
expect_equal "$(wc -l <large.asm)" 25000

sorc asm large.asm -o ours.bin
z80-unknown-coff-as large.asm -o theirs.o
z80-unknown-coff-ld -Ttext 0 -e 0 --oformat binary theirs.o -o theirs.bin
expect_same ours.bin theirs.bin

# In short turns, so that a busy spell of the host does not fall on one of them alone.
for _ in {1..50}; do
    measure 3 z80-unknown-coff-as large.asm -o theirs.o
    echo "$wall $cpu" >>theirs.times
    measure 3 sorc asm small.asm -o ours.bin
    echo "$wall" >>small.times
    measure 3 sorc asm large.asm -o ours.bin
    echo "$wall $cpu" >>large.times
done
least() { cut -d ' ' -f "$2" "$1.times" | LC_ALL=C sort -n | sed -n 1p; }
theirs=$(least theirs 1) small=$(least small 1) large=$(least large 1)
figure 'assembler, 25,000 lines' "$large * 1000" ms
figure 'assembler, 25,000 lines, speed' "$theirs / $large" 'x GNU as' '>=' 3
# If this is far above the last figure, every run had to wait for a core or for the disk.
figure 'assembler, 25,000 lines, speed by CPU time' "$(least theirs 2) / $(least large 2)" 'x GNU as'
figure 'assembler, 25,000 lines, memory' "$megabytes" MB '<' 50
figure 'assembler, 25,000 lines, time' "$large / $small" 'x 2,500 lines' '<=' 12
finish
