# The window's pace, what it costs, and how soon a saved change is running. The clock is the peer.
source "$(dirname "$0")/lib.sh"
source "$ROOT/tests/support/live.sh"
export LC_ALL=C.UTF-8
start_x

# start_marked SOURCE ARGUMENT...: what the program prints comes at once on descriptor 4.
start_marked() {
    rm -f marks && mkfifo marks
    sorc run --window "$@" --printer marks 2>log &
    run=$!
    exec 4<marks
}
# Sets `now` when the next mark comes.
next_mark() { read -r -N1 -t 60 -u 4 _ && now=$EPOCHREALTIME; }
stop_marked() {
    kill "$run"
    expect_end 143
    exec 4<&-
}

# From one mark to the next is 100 x (26 x 8100 + 18) + 50 T-states, which is 10 s.
cat >marks.asm <<'END'
        ORG 100h
mark:   ld a,0C1h
        out (0FFh),a
        ld a,41h
        out (0FFh),a
        ld b,100
outer:  ld hl,8100
inner:  dec hl
        ld a,h
        or l
        jr nz,inner
        djnz outer
        jr mark
END
start_marked marks.asm
next_mark
next_mark
first=$now
next_mark
stop_marked
figure 'real-time pace, error over ten seconds' \
    "sqrt((($now - $first) * 2106333 / (100 * (26 * 8100 + 18) + 50) - 1) ^ 2) * 100" % '<=' 0.5

ten_seconds=(--window --cycles 21063330)
cost() {
    local label=$1
    shift
    measure 1 sh -c 'sorc run "$@" 2>/dev/null; [ $? = 3 ]' - "${ten_seconds[@]}" "$@"
    figure "$label" "100 * $cpu / 10" '% of a core' '<' 15
}
cost 'the window, playing the game with sound' "$ROOT/examples/siege.asm" --type d
cost 'the window, scrolling without pause' --pac none --type 'DU E000 FFFF\n'

printf ' ORG 100h\n INCLUDE "edited.inc"\n ld a,0C1h\n out (0FFh),a\n ld a,41h\n out (0FFh),a\n halt\n' >main.asm
echo ' nop' >edited.inc
start_marked main.asm --watch
next_mark
for save in {1..9}; do
    sleep 0.2
    echo " DS $save,0" >new
    saved=$EPOCHREALTIME
    mv new edited.inc
    next_mark
    calculate "$now - $saved" && echo
done | sort -n >delays
stop_marked
figure 'from a save to the new program running, median' "1000 * $(sed -n 5p delays)" ms '<=' 200
figure 'likewise, the slowest of nine' "1000 * $(tail -n 1 delays)" ms
finish
