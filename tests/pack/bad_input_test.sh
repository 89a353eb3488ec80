source "$(dirname "$0")/lib.sh"

# refused TEXT INPUT [OPTION...]: one error names the input and the cause, and the old output stays.
refused() {
    local text=$1 input=$2
    shift 2
    echo old >out.tape
    expect_error "$text" sorc pack "$input" -o out.tape "$@"
    expect_equal "$(grep -c "^$input.*: error: " stderr)" 1
    expect_equal "$(<out.tape)" old
}

random_file game.bin 1000
sorc pack game.bin --load 100h -o game.tape
printf '10 PRINT "A LINE THAT IS LONG ENOUGH TO CUT"\n' >source.bas
sorc pack source.bas -o game.bas
sorc pack game.tape --format z80bin -o game.z80bin
for extension in wav flac hex ent rom snp; do sorc pack game.tape -o game.$extension 2>/dev/null; done

refused 'No such file' missing.tape
mkdir folder.tape
refused 'folder' folder.tape
for pair in 'ZXTape!\x1A\x01\x14:a TZX tape' 'Compressed Square Wave\x1A:a CSW tape' \
    'UEF File!\0:a UEF tape' 'PK\3\4:a ZIP archive'; do
    printf "${pair%%:*}" >foreign
    refused "${pair#*:}" foreign
done
expect_status 0 sorc pack foreign --load 100h -o out.tape
for extension in tape wav bin rom com snp hex bas asm; do
    : >empty.$extension
    refused 'is empty' empty.$extension
done
for extension in tape wav flac z80bin hex ent rom snp; do
    head -c $(($(wc -c <game.$extension) * 2 / 3)) game.$extension | sed '$s/ .\?$//' >cut.$extension
    refused 'truncated' cut.$extension
done
head -c 20 game.bas >cut.bas
refused 'cut short' cut.bas
head -c 30 game.wav >cut.wav
refused 'truncated' cut.wav

for pair in 'tape:not a Sorcerer tape' 'wav:not an audio file' 'rom:a ROM-PAC is 8192 bytes' \
    'snp:a snapshot is 65564 bytes' 'hex:not Intel HEX' 'dat:not a Sorcerer file' 'bin:--load'; do
    cp game.bin "wrong.${pair%%:*}"
    refused "${pair#*:}" "wrong.${pair%%:*}"
done
sed '2s/.$/0/' game.hex >wrong.hex
refused 'wrong.hex:2:42: error: bad checksum' wrong.hex
printf 'EN 100\n3E 2G\n/\n' >wrong.ent
refused 'wrong.ent:2:4: error: expected a byte' wrong.ent
truncate -s 17M huge.tape
refused 'limit of 16 MB' huge.tape
sorc pack source.bas -o many.tape
for _ in {1..10}; do cat many.tape many.tape >twice && mv twice many.tape; done
refused 'limit of 1000' many.tape

# Headers that lie.
cp game.tape long.tape && poke long.tape $((HEADER + 7)) E813 && poke long.tape $((HEADER + 11)) 00F1
refused "length of 5096 bytes, but the data ends with a good checksum after 1000" long.tape
cp game.tape short.tape && poke short.tape $((HEADER + 7)) E801 && poke short.tape $((HEADER + 11)) 0003
refused "length of 488 bytes, but the data ends with a good checksum after 1000" short.tape
cp game.z80bin long.z80bin && poke long.z80bin 20 FF7F
refused 'gives a size of 32512 bytes (0100-7FFF), but only 1000 follow' long.z80bin
for size in 00000000 00100000 FFFFFF7F; do
    cp game.wav sized.wav && poke sized.wav 40 $size
    expect_status 0 sorc pack sized.wav -o out.tape
    expect_contains stderr 'header has the wrong size'
    expect_same out.tape game.tape
done

# Recordings of something else.
synthesize silence.wav 5 'v = 0'
refused 'silent' silence.wav
synthesize hiss.wav 5 'v = rand() - 0.5'
refused 'noise' hiss.wav
synthesize music.wav 8 'f = 2 * pi * 440 * 2 ^ (int(t * 4) * 7 % 19 / 12)
    v = (sin(f * t) + sin(1.26 * f * t) + sin(1.5 * f * t)) / 3 * (1 - t * 4 % 1 / 2)'
refused 'music' music.wav
synthesize chord.wav 4 'v = (sin(2765 * t) + sin(3483 * t) + sin(4142 * t)) / 3'
refused 'music' chord.wav
synthesize tone.wav 5 'v = sin(2 * pi * 1200 * t)'
refused 'steady tone' tone.wav
# One cycle of either of two lengths for each bit, as on a ZX Spectrum.
synthesize other.wav 6 'phase += (one ? 1022 : 2044) / 11025
    if (phase >= 1) { phase--; one = rand() < 0.5 }; v = sin(2 * pi * phase)'
refused "another computer's tape" other.wav
wav_header 2400 52000000 >endless.wav && truncate -s 52000044 endless.wav
refused 'limit of 6 hours' endless.wav

# A bad block.
cp game.tape bad.tape && poke bad.tape $((FIRST_BLOCK + 300)) 0000
refused 'GAME: block 2 (0200-02FF) at byte 956: bad checksum' bad.tape
expect_status 1 sorc info bad.tape
expect_contains stdout '3 of 4 blocks good'
expect_status 0 sorc pack bad.tape --keep-bad -o kept.bin
expect_equal "$({ cmp -l kept.bin game.bin || true; } | wc -l)" 2
sorc pack bad.tape --keep-bad -o kept.tape 2>/dev/null
refused 'block 2' kept.tape
cp game.wav bad.wav && dd if=/dev/zero of=bad.wav bs=8820 seek=95 count=1 conv=notrunc status=none
refused 'block 2 (0200-02FF) at 0:08.8: bad, a dropout took' bad.wav
expect_status 1 sorc info bad.wav --plot bad.png
expect_equal "$(hex -N 4 bad.png)" 89504E47
sorc pack source.bas -o basic.tape
cat bad.tape basic.tape >two.tape
sorc pack two.tape --file SOURC -o out.tape
expect_same out.tape basic.tape

# Code that does not fit, or would not load.
expect_error '0200-05E7' sorc pack game.bin --load 200h -o out.com
expect_error 'E000-E1E7 do not fit in a ROM-PAC' sorc pack game.bin --load 0DE00h -o out.rom
expect_error 'DFFA-DFFC' sorc pack game.bin --load $((0xE000 - 1000)) -o out.rom
expect_error 'past FFFF' sorc pack game.bin --load 0FF00h -o out.hex
expect_error 'cannot hold a BASIC program' sorc pack source.bas -o out.rom
expect_status 0 sorc pack game.bin --load 7C00h -o out.tape
expect_contains stderr "7F00-7FE7 would load over the Monitor's stack"
expect_status 0 sorc pack game.bin --load 0E100h -o out.tape
expect_contains stderr "E100-E4E7 would load over the Monitor's ROM"

# Outputs.
expect_error 'would replace the input' sorc pack game.tape -o game.tape
expect_error 'names no format' sorc pack game.tape -o game.xyz
expect_status 2 sorc pack game.tape --format xyz -o game.xyz
for extension in tape wav flac hex rom; do
    echo old >full.$extension
    (trap '' XFSZ && ulimit -f 1 && expect_error 'cannot write' sorc pack game.tape -o full.$extension)
    expect_equal "$(grep -c error: stderr) $(<full.$extension)" '1 old'
    [[ ! -w /dev/full ]] || expect_error 'No space' sorc pack game.tape --format $extension -o /dev/full
done
