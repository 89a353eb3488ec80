source "$(dirname "$0")/../support/lib.sh"

printf '%s\n' ' ld hl,0F080h' 'next: ld (hl),l' ' inc l' ' jr nz,next' ' ret' >codes.asm
sorc run codes.asm --screenshot screen.png
for picture in screen.png "$ROOT/docs/font.png"; do
    for choices in FF000000 00030005 FF880001 00000100 01700007 02300807; do
        cat "$picture" <(unhex $choices) >"$SEEDS/${picture##*/}-$choices"
    done
done

# Small ones are quick to convert. Their pixels are stored plainly, and the fuzzer fills in the
# chunks' checksums. Each has ten rows of three bytes; the width, depth and colour type differ.
pixels=7801012800D7FF00000B160025303B004A5560006F7A8500949FAA00
pixels+=B9C4CF00DEE9F400030E190028333E004D5863DA3A0BCE
for kind in '18 0100' '0C 0200' '03 0800' '01 0802'; do
    read -r width colours <<<"$kind"
    for choices in 00000001 00880001 00001000 01700002 02301802; do
        unhex 89504E470D0A1A0A0000000D49484452000000${width}0000000A${colours}00000000000000 >small
        unhex 0000003349444154${pixels}000000000000000049454E4400000000$choices >>small
        mv small "$SEEDS/small-$colours-$choices"
    done
done
