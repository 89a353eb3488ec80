source "$(dirname "$0")/../pack/lib.sh"

random_file code.bin 20
for format in wav flac ogg mp3 aiff au caf w64; do
    sorc pack code.bin --load 100h --format $format -o whole
    head -c 6000 whole >"$SEEDS/start.$format"
    cat "$SEEDS/start.$format" "$SEEDS/start.$format" >"$SEEDS/joined.$format"
done
{ printf 'ID3\4\0\0\0\0\0\4TAGSAPETAGEX%024d' 0 && tail -c +100 "$SEEDS/start.mp3"; } >"$SEEDS/tagged.mp3"
unhex '00000018 667479704D344120 2E736E64 00000018 FFFFFFFF 00000006 00001F40 00000001 3F000000' >"$SEEDS/phone.m4a"
unhex 'FFF15040011FFC00 FFF15040011FFC00 FFF15040011FFC00' >"$SEEDS/phone.aac"

count=0
for blocks in '10 0100 0200 FF55' '11 D902 D902 D902 D902 B205 1000 04 0100 020000 F0F0' \
    '24 0200 12 D902 1000 25 13 02 D902 B205' '14 D902 B205 08 0000 010000 F0' \
    '15 B805 0000 05 020000 AACC' '18 10000000 0000 600900 01 00000000 01 0002000000' \
    '18 16000000 0000 600900 02 00000000 7801 01 0100 FEFF 01 00020002' \
    '19 1F000000 0000 01000000 0101 08000000 0202 00B205 004000 00640B0000 00B205B205 A5' \
    '4B 0D000000 0000 D902 1000 B205 D902 80 54 41' '23 0300 20 0100 27 26 0100 FEFF' \
    '2B 01000000 01 30 01 41 21 01 41 22 20 0100'; do
    { printf 'ZXTape!\32\1\24' && unhex "$blocks"; } >"$SEEDS/$((count += 1)).tzx"
done
