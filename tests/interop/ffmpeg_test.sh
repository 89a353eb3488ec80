# Phone formats are read through ffmpeg, and recordings survive its filters.
source "$(dirname "$0")/../pack/lib.sh"
need_program ffmpeg

# A piece of a real program, then sparse data, then random bytes.
random_file random.bin 256
{ head -c 512 "$BUILD/basic.rom" && printf '%254s\1\200' '' '' | tr ' ' '\0' && cat random.bin; } >data.bin
sorc pack data.bin --load 100h -o data.tape

# survives OUTPUT FFMPEG_OPTION...
survives() {
    ffmpeg -nostdin -loglevel error -y -i clean.wav "${@:2}" "$1"
    sorc pack "$1" -o back.tape || fail "$baud baud: $*"
    expect_same back.tape data.tape
}

# White noise that falls by 60 dB in 0.4 s, with a quarter of the energy of the click before it.
room='aevalsrc=if(n\,0.0404*(2*random(0)-1)*exp(-17.27*t)\,1):s=16000:d=0.4[room]'

for baud in 1200 300; do
    sorc pack data.tape --baud $baud -o clean.wav
    survives x.wav -ar 16000 -af volume=0.5,lowpass=1400,lowpass=1400
    for delay in 1 3.3 8; do survives x.wav -ar 16000 -af aecho=0.5:1:$delay:0.25; done
    survives x.wav -filter_complex "$room;[0]volume=0.1,aresample=16000[dry];[dry][room]afir=gtype=none"
    survives x.wav -ar 16000 -af asetrate=88200
    survives x.wav -ar 8000 -af asetrate=22050
    survives x.wav -ar 16000 -af areverse
    echo "$baud baud: 8 treatments by ffmpeg read back whole"
done

baud=1200
sorc pack data.tape -o clean.wav
for format in m4a aac mp4 mov wma webm mka wv opus mp2; do survives x.$format -ar 48000; done
survives x.3gp -ar 16000 -codec:a aac
survives x.mp3 -q:a 5 -write_xing 0
survives x.caf -codec:a alac
cat x.m4a | sorc pack /dev/stdin -o back.tape
expect_same back.tape data.tape
echo '13 formats written by ffmpeg read back whole'

head -c $(($(wc -c <x.webm) * 2 / 3)) x.webm >cut.webm
expect_error 'ffmpeg says' sorc info cut.webm
