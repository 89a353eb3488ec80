# Recordings that another program has filtered, resampled and compressed.
source "$(dirname "$0")/../pack/lib.sh"
need_program sox

random_file data.bin 2048
sorc pack data.bin --load 100h -o data.tape

# survives OUTPUT [SOX_OPTION...] -- [EFFECT...]
survives() {
    local output=$1 options=()
    while true; do
        shift
        [[ $1 == -- ]] && break
        options+=("$1")
    done
    sox -R -V1 -v 0.4 clean.wav "${options[@]}" "$output" "${@:2}"
    sorc pack "$output" -o back.tape || fail "$baud baud: $output ${options[*]} ${*:2}"
    expect_same back.tape data.tape
}

for baud in 1200 300; do
    sorc pack data.tape --baud $baud -o clean.wav
    survives x.wav -r 8000 -e u-law --
    survives x.wav -r 11025 -e ima-adpcm --
    survives x.flac -r 48000 -b 24 -- remix 0 1 vol -1
    survives x.wav -r 22050 -e float -b 32 -- remix 1 1i
    survives x.ogg -r 22050 -C 0 --
    survives x.mp3 -r 22050 -C 32 --
    survives x.wav -r 16000 -- sinc 400-2500
    survives x.wav -r 16000 -- speed 1.1 highpass 400 highpass 400 lowpass 2500 lowpass 2500
    survives x.wav -r 16000 -- speed 0.85 hilbert
    survives x.wav -r 16000 -- overdrive 20 60 treble -12
    survives x.wav -r 16000 -- echo 0.8 0.8 2 0.3 tremolo 7 85
    echo "$baud baud: 11 treatments by sox read back whole"
done
