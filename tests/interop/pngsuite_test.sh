# Willem van Schaik's PngSuite. Names that begin with x are damaged on purpose.
source "$(dirname "$0")/../support/lib.sh"
need_path SORC_PNGSUITE

good=0 bad=0 pairs=0
for path in "$SORC_PNGSUITE"/*.png; do
    name=$(basename "$path" .png)
    if [[ $name == x* ]]; then
        expect_error "$name.png: error: " sorc pack "$path" -o "$name.bin"
        ((++bad))
    else
        expect_status 0 sorc pack "$path" -o "$name.bin"
        ((++good))
    fi
done

# same A B: the two files hold the same pixels.
same() { expect_same "$1" "$2" && ((++pairs)); }
for interlaced in basi*.bin s??i*.bin; do same "$interlaced" "${interlaced:0:3}n${interlaced:4}"; done
for split in oi?n*.bin; do same "$split" "basn${split:4}"; done
for level in z0?n2c08.bin; do same "$level" z00n2c08.bin; done
for ground in bg??6a08.bin; do same "$ground" basn6a08.bin; done
((good > 150 && bad > 10 && pairs > 40)) || fail "only $good, $bad and $pairs"
echo "$good files converted, $bad refused, $pairs pairs equal"
