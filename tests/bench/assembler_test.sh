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

measure 60 z80-unknown-coff-as large.asm -o theirs.o
theirs=$wall
measure 60 sorc asm small.asm -o ours.bin
small=$wall
measure 60 sorc asm large.asm -o ours.bin
figure 'assembler, 25,000 lines' "$wall * 1000" ms
figure 'assembler, 25,000 lines, speed' "$theirs / $wall" 'x GNU as' '>=' 2
figure 'assembler, 25,000 lines, memory' "$megabytes" MB '<' 50
figure 'assembler, 25,000 lines, time' "$wall / $small" 'x 2,500 lines' '<=' 12
finish
