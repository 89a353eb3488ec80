# No recording is cut short in silence, whatever has happened to its file.
source "$(dirname "$0")/lib.sh"

random_file one.bin 300 1
random_file two.bin 300 2
for name in one two; do sorc pack $name.bin --load 100h -o $name.tape; done
sorc pack one.tape two.tape -o both.tape
for extension in wav flac ogg mp3; do
    for name in one two both; do sorc pack $name.tape -o $name.$extension; done
done

# reads FILE [WARNING]: both programs come back, with that warning or with none.
reads() {
    expect_status 0 sorc pack "$1" -o back.tape
    expect_same back.tape both.tape
    if (($# > 1)); then expect_contains stderr "$2"; else expect_equal "$(<stderr)" ''; fi
}

# blank FILE PERCENT BYTES: overwrites so many bytes with zeros.
blank() {
    dd if=/dev/zero of="$1" bs=1 seek=$(($(wc -c <"$1") * $2 / 100)) count="$3" conv=notrunc status=none
}

# Files joined end to end.
for extension in wav flac ogg mp3; do
    cat one.$extension two.$extension >joined.$extension
    reads joined.$extension
done
cat joined.ogg | reads /dev/stdin
{ head -c -300 one.ogg && cat two.ogg; } >joined.ogg
expect_status 0 sorc info joined.ogg
expect_contains stdout 'file 2: TWO'
{ printf 'ID3\4\0\0\0\0\1\0%0128d' 0 && cat one.mp3 && printf 'TAG%0125d' 0 && cat two.mp3; } >tagged.mp3
reads tagged.mp3
# The second has half the rate and two channels, so its 16-bit samples are taken in pairs.
cp two.wav pairs.wav && poke pairs.wav 22 '0200 22560000 88580100 0400'
cat one.wav pairs.wav >joined.wav
reads joined.wav

# Without its first frame an MP3 file has no note of its length. Nor need it have the name.
for count in 2 300 418 1001; do
    tail -c +$count both.mp3 >cut
    expect_status 0 sorc pack cut -o back.tape
    expect_same back.tape both.tape
done
head -c $(($(wc -c <one.mp3) - 500)) both.mp3 >short.mp3
expect_status 0 sorc info short.mp3 --file ONE
expect_contains stderr 'it is truncated'

# Damage in the second file's lead-in.
for pair in 'mp3:is damaged at 0:1' 'flac:is damaged at 0:1' 'ogg:warning'; do
    cp "both.${pair%%:*}" damaged
    blank damaged 58 3000
    reads damaged "${pair#*:}"
done
{ head -c $(($(wc -c <both.flac) * 58 / 100)) both.flac && head -c 50000 /dev/zero; } >ruined.flac
expect_error 'cannot be read past 0:1' sorc pack ruined.flac -o back.tape
expect_status 0 sorc pack ruined.flac --keep-bad -o back.tape
expect_same back.tape one.tape

# A header that stops after the first file.
sorc pack both.tape -o short.au
poke short.au 8 000D0000
expect_status 0 sorc pack short.au -o back.tape
expect_contains stderr 'more bytes follow its end, and were not read'

# A file at another speed than the first is not lost in silence.
for rate in 88580100 22560000 66020100; do
    cp two.wav other.wav && poke other.wav 24 $rate
    cat one.wav other.wav >mixed.wav
    expect_status 0 sorc info mixed.wav
    expect_contains stdout 'file 1: ONE'
    expect_contains stderr 'sound like data between 0:'
done

# A program may hold what looks like an MP3 header, over and over.
for _ in {1..2000}; do printf '\377\376\200\100'; done >table.bin
expect_status 0 sorc pack table.bin --load 100h -o table.tape

# Phone formats, first with no ffmpeg and then with a stand-in.
mkdir tools
without_ffmpeg() { PATH=$PWD/tools "$BUILD/sorc" "$@"; }
aac_frame='\377\361\120\100\001\037\374\0'
for pair in '\0\0\0\30ftypM4A :M4A' '\0\0\0\30ftypisom:MP4' '\0\0\0\30ftyp3gp4:3GP' '#!AMR\n:AMR' \
    '\60\46\262\165\216\146\317\21:WMA' '\32\105\337\243:WebM' "$aac_frame$aac_frame$aac_frame:AAC" \
    "ID3\4\0\0\0\0\0\0$aac_frame$aac_frame$aac_frame:AAC"; do
    printf "${pair%:*}" >phone
    expect_error "${pair##*:}" without_ffmpeg pack phone -o back.tape
    expect_contains stderr 'ffmpeg -i phone tape.wav'
done
expect_error 'AAC' without_ffmpeg run --headless --tape phone

# stand_in COMMANDS: an ffmpeg that keeps its arguments and its input.
stand_in() {
    printf '#!/bin/sh\necho "$@" >arguments; cat >given\n%s\n' "$1" >tools/ffmpeg
    chmod +x tools/ffmpeg
}
PATH=$PWD/tools:$PATH
name='concat:a|b $(c).m4a'
printf '\0\0\0\30ftypM4A ' >"$name"
unhex '2E736E64 00000018 FFFFFFFF 00000006 00001F40 00000001 00000000' >samples.au
stand_in 'echo "[mov @ 0x55] moov atom not found" >&2; exit 1'
expect_error 'M4A audio, but it has no sound that can be read; ffmpeg says: moov atom' sorc info "$name"
expect_contains stderr 'ffmpeg -i FILE tape.wav'
expect_same given "$name"
expect_contains arguments '-protocol_whitelist file -f mov -i file:/dev/stdin'
expect_lacks arguments concat
stand_in 'cat samples.au; exit 1'
expect_error 'cannot be read past 0:00.0: ffmpeg failed' sorc info "$name"
stand_in 'cat samples.au; echo "partial file" >&2'
expect_error 'silent' sorc info "$name"
expect_contains stderr 'damaged (ffmpeg says: partial file)'
