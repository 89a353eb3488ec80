# Recordings that another program has filtered, resampled and compressed.
source "$(dirname "$0")/../pack/lib.sh"
need_program sox

# A piece of a real program, then sparse data, then random bytes.
random_file random.bin 768
{ head -c 768 "$BUILD/basic.rom" && for _ in 1 2 3 4; do printf '%190s\1\200' '' | tr ' ' '\0'; done && cat random.bin; } >data.bin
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
    survives x.wav -r 16000 -- lowpass 1400 lowpass 1400
    for delay in 1 2.5 5 8; do survives x.wav -r 16000 -- echo 1 1 $delay 0.5; done
    survives x.wav -r 16000 -- reverb 30 50 50 0 0 -2
    survives x.wav -r 16000 -- speed 2
    survives x.wav -r 8000 -- speed 0.5
    survives x.wav -r 16000 -- reverse
    for type in sf htk mat4 mat5 sds voc; do survives x.$type -r 16000 --; done
    echo "$baud baud: 26 treatments by sox read back whole"
done
