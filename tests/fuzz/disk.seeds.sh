source "$(dirname "$0")/../pack/disk/lib.sh"

make_sample_disk good.dsk

# Sound, crossed, looping, a duplicate, past the end, a gap, the last extent, a user, a stray entry,
# attributes, and a name that is a path.
for change in '0 0 00' '1 16 03' '3 16 05' '3 12 00' '1 16 96' '2 17 00' '3 12 1F000F' '0 0 0F' \
    '1 0 77' '1 9 C4C1' '0 1 2E2E2F'; do
    cp good.dsk x.dsk
    set_entry x.dsk $change
    # The layout, and no change or one: to a directory sector, or to a file's.
    for start in 0000 '0001 D02100FF' '0001 C0340000' 29F8 '06F9 0D0020FF'; do
        { unhex "$start" && dd if=x.dsk bs=1 skip=$(($(sector_at 2 0) + 13)) count=256 status=none; } >"$SEEDS/$change-$start"
    done
done
