# SDCC's output for each source of its C library, and its Z80 sources, against sdasz80 and sdldz80.
# Each is linked with a module that defines, as labels, all the names that it needs.
source "$(dirname "$0")/../support/lib.sh"
need_program sdcc sdasz80 sdldz80
library=$(dirname "$(command -v sdcc)")/../share/sdcc/lib/src
[[ -d $library/z80 ]] || skip "the source of SDCC's library is not installed"

# Nothing is compared if the source writes no byte, as where it is all for another processor.
same=0 empty=0
compare() {
    sdasz80 -go code.rel "$1"
    awk 'BEGIN { print " .area _CODE" } $1 == "S" && $3 ~ /^Ref/ && $2 !~ /^[sl]__/ { print $2 ":: .ds 3" }' \
        code.rel >needs.s
    sdasz80 -go needs.rel needs.s
    : >theirs.ihx
    sdldz80 -n -b _CODE=0x200 -i theirs.ihx code.rel needs.rel >linker.log
    if ! grep -q '^:......00' theirs.ihx; then
        expect_error 'no instructions or data' sorc asm --dialect sdas "$1" needs.s -o ours.bin
        empty=$((empty + 1))
        return
    fi
    sorc pack theirs.ihx -o theirs.bin 2>/dev/null
    printf ' .org 0x200\n' >origin.s
    sorc asm --dialect sdas origin.s "$1" needs.s -o ours.bin 2>stderr || fail "$1: $(<stderr)"
    expect_equal "$1: $(hex ours.bin | sed -E 's/^(00)*//')" "$1: $(hex theirs.bin | sed -E 's/^(00)*//')"
    same=$((same + 1))
}

foreign=0
for source in "$library"/*.c; do
    name=$(basename "$source" .c).asm
    if sdcc -mz80 --std-c11 -S "$source" -o "$name" >/dev/null 2>&1 &&
        sdasz80 -go code.rel "$name" >/dev/null 2>&1; then
        compare "$name"
    else
        foreign=$((foreign + 1))
    fi
done
for source in "$library"/z80/*.s; do compare "$source"; done
((same > 150)) || fail "only $same sources were compared"
echo "$same sources give the same bytes and $empty give none; SDCC itself cannot build $foreign for the Z80"
