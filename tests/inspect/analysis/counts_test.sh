# The profile and the coverage agree on how often a line ran, and calls are followed past a prefix.
source "$(dirname "$0")/../../support/lib.sh"

cat >p.asm <<'END'
        org 100h
        ld b,10
again:  nop : nop : djnz again
        rept 4
        nop
        endm
        ld hl,0F080h : ld de,0F081h : ld bc,99
        ldir
        xor a : jr nz,again : jr z,done : nop
done:   halt
END
printf 'program p.asm\ntest "t"\nrun\nexpect 1\n' >p.test
expect_status 0 sorc run p.asm --profile
mv stdout profile
expect_status 0 sorc test p.test --coverage p.info
for pair in 3,10 5,4 7,1 8,1 9,1; do
    expect_equal "$(grep "^DA:${pair%,*}," p.info)" "DA:$pair"
    expect_equal "$(awk -v at="p.asm:${pair%,*}" '$6 == at { print $5 }' profile)" "${pair#*,}"
done
expect_equal "$(grep '^BRDA:9' p.info | xargs)" 'BRDA:9,0,0,0 BRDA:9,0,1,1 BRDA:9,1,0,1 BRDA:9,1,1,0'

# A macro's use is one more part of its line.
cat >p.asm <<'END'
        org 100h
two     macro
        nop
        nop
        endm
        ld b,10
again:  nop : two
        two : nop
        jr z,$+2 : two : jr nz,$+2
        two : two
        rept 2
        two
        endm
        djnz again
        halt
END
expect_status 0 sorc run p.asm --profile
mv stdout profile
expect_status 0 sorc test p.test --coverage p.info
expect_equal "$(sed -n 's/^DA://p' p.info | xargs)" '3,70 4,70 6,1 7,10 8,10 9,10 10,10 12,20 14,10 15,1'
expect_equal "$(grep -c '^BRDA:9' p.info)" 4
for line in 7 8 9; do
    expect_equal "$(awk -v at="p.asm:$line" '$6 == at { print $5 }' profile)" 10
done

# lcov keeps "-" for a line that never ran, and wants some way taken by one that did.
printf '10 INPUT A:IF A THEN END\n20 IF A THEN END\n' >p.bas
printf 'program p.bas\ntest "t"\nrun\nexpect 1\n' >p.test
expect_status 0 sorc test p.test --coverage p.info
expect_equal "$(grep ^BRDA p.info | xargs)" \
    'BRDA:1,0,0,0 BRDA:1,0,1,0 BRDA:1,0,2,1 BRDA:2,0,0,- BRDA:2,0,1,-'

# These have no source, so only the instructions tell where a routine ends.
depth_at_halt() {
    printf '%s\n' ' org 100h' "$@" >p.asm
    sorc asm p.asm -o p.tape
    sorc debug p.tape --batch -e 'stepi 99' -e backtrace | grep -c '^#'
}
expect_equal "$(depth_at_halt ' db 0DDh' ' call sub' ' ret' 'sub: halt')" 2
expect_equal "$(depth_at_halt ' call sub' ' halt' 'sub: db 0FDh' ' ret')" 1
expect_equal "$(depth_at_halt ' call sub' ' halt' 'sub: pop ix' ' jp (ix)')" 1
