# Decoding speed, against the time that the tape takes to play, and memory.
source "$(dirname "$0")/lib.sh"

# seconds WAV: its length, at 44.1 kHz in 16-bit mono.
seconds() { calculate "($(wc -c <"$1") - 44) / 88200"; }

"$BUILD/tests/pack/wear_tool" record worn.wav
measure 3 sorc pack worn.wav -o worn.tape
figure 'audio, worn, 1200 baud' "$(seconds worn.wav) / $cpu" 'x real time' '>=' 1000

for baud in 1200 300; do
    sorc pack worn.tape --baud $baud -o clean.wav
    measure 3 sorc pack clean.wav -o clean.tape
    expect_same clean.tape worn.tape
    figure "audio, clean, $baud baud" "$(seconds clean.wav) / $cpu" 'x real time' '>=' 1000
done
rm clean.wav

# The worn recording over and over, under a header for the whole.
size=$((90 * 60 * 88200))
{
    head -c 40 worn.wav
    unhex "$(printf '%08X' $size | sed 's/\(..\)\(..\)\(..\)\(..\)/\4\3\2\1/')"
    for _ in {1..14}; do tail -c +45 worn.wav; done
} >long.wav
truncate -s $((size + 44)) long.wav
measure 1 sorc pack long.wav -o long.tape 2>notes
expect_same long.tape worn.tape
figure 'audio, 90 minutes' "$(seconds long.wav) / $cpu" 'x real time' '>=' 1000
figure 'audio, 90 minutes, memory' "$megabytes" MB '<' 100
finish
