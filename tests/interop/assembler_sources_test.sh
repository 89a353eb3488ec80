# Published sources, unedited, against their published binaries.
source "$(dirname "$0")/../support/lib.sh"
need_path SORC_TAPETOOL_MEDIA SORC_LIFE SORC_ZEXALL

sorc asm "$SORC_TAPETOOL_MEDIA/adv1.asm" -o out.bin
expect_same out.bin "$SORC_TAPETOOL_MEDIA/adv1.raw"

count=0
for source in "$SORC_LIFE"/*.z80.asm; do
    name=$(basename "$source" .z80.asm)
    sorc asm "$source" -o out.bin
    tail -c +3 "$SORC_LIFE/${name// /_}.prg" >published.bin
    expect_same out.bin published.bin
    count=$((count + 1))
done
expect_equal "$count" 4

exercisers=$(dirname "$SORC_ZEXALL")
for pair in zexall.src:zexall.cim zexdoc.src:zexdoc.cim prelim.z80:prelim.com; do
    sorc asm "$exercisers/${pair%:*}" -o out.bin -Wno-leading-zero
    expect_same out.bin "$exercisers/${pair#*:}"
done
echo 'adv1, four Games of Life and three exercisers give their published bytes'
