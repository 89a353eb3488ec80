# SIN, COS and SQRT against awk's, at seeded points and at the exact ones.
source "$(dirname "$0")/../support/lib.sh"

awk 'function pick(count) { seed = seed * 16807 % 2147483647; return seed % count }
BEGIN {
    seed = 5
    for (i = 0; i < 3000; i++) {
        turn = 1 + pick(70000); angle = pick(200000) - 100000; size = pick(2000000) - 1000000
        radians = 8 * atan2(1, 1) * angle / turn
        wanted = size * (i % 2 ? sin(radians) : cos(radians))
        if (12 * angle % turn)
            printf " assert %s(%d, %d, %d) - (%.0f) == 0\n", i % 2 ? "sin" : "cos", angle, turn, size, wanted
        n = pick(2000000000)
        printf " assert sqrt(%d) - %d == 0\n", n, int(sqrt(n))
    }
    print " db sin(30, 360, 101), cos(240, 360, 101), sin(later, 4, 127), cos(1, 4, 127), sqrt(16), sqrt(15)"
    print "later equ 1"
}' >tables.asm
sorc asm tables.asm -o tables.bin
expect_equal "$(hex tables.bin)" 33CD7F000403

for pair in 'sqrt(-1)=no square root' 'sin(1,0,1)=a turn is' 'sin(1)=write sin(angle' 'lo(1,2,3)=only SIN'; do
    echo " db ${pair%=*}" >bad.asm
    expect_error "${pair#*=}" sorc asm bad.asm -o bad.bin
done
