source "$(dirname "$0")/../support/lib.sh"

printf '%s\n' ' ld hl,0F080h' 'next: ld (hl),l' ' inc l' ' jr nz,next' ' ret' >codes.asm
sorc run codes.asm --screenshot screen.png
for picture in screen.png "$ROOT/docs/font.png"; do
    for choices in FF000000 00030005 FF880001 00000100 01700007 02300807; do
        cat "$picture" <(unhex $choices) >"$SEEDS/${picture##*/}-$choices"
    done
done
