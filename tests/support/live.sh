# Sourced after lib.sh by scripts that watch a running sorc, in the background, a window or tmux.

# await COMMAND...: tries it until it succeeds. Only a test that is failing meets the limit.
await() {
    local deadline=$((SECONDS + ${PATIENCE:-120}))
    until "$@"; do
        ((SECONDS < deadline)) || fail "gave up on '$*': $(tail -n 32 seen log 2>/dev/null || true)"
        sleep 0.02
    done
}

# holds FILE TEXT
holds() { grep -aqsF -- "$2" "$1"; }

# start_run ARGUMENT...: `sorc run` in the background as $run, writing to `out` and `log`.
start_run() {
    rm -f out log
    # Without job control the shell would make it ignore SIGINT.
    set -m
    sorc run "$@" >out 2>log </dev/null &
    run=$!
    set +m
}
run=''
at_exit '[[ -z $run ]] || { kill -KILL "$run" && wait "$run"; } 2>/dev/null'

has_ended() { ! kill -0 "$run" 2>/dev/null; }

# expect_end STATUS: the run ends so.
expect_end() {
    local status=0
    await has_ended 2>/dev/null
    wait "$run" 2>/dev/null || status=$?
    run=''
    ((status == $1)) || fail "the run exited $status, not $1: $(tail -n 20 log)"
}

# start_x: an X server of the script's own, as DISPLAY.
start_x() {
    need_program Xvfb xdotool xwd
    Xvfb -displayfd 3 -screen 0 1280x1024x24 -nolisten tcp -noreset 3>display >/dev/null 2>&1 &
    at_exit "kill $!"
    await grep -q '[0-9]' display
    export DISPLAY=:$(<display) SDL_AUDIODRIVER=dummy
    unset SDL_VIDEODRIVER
    # These keep memory to the end, as SDL uses them.
    printf 'leak:%s\n' libdbus libX11 >leaks
    export LSAN_OPTIONS=suppressions=$SCRATCH/leaks:print_suppressions=0
    sorc run --window --cycles 1 2>why || ! holds why SDL2 || skip "there is no SDL2"
}

find_window() { window=$(xdotool search --onlyvisible --name Sorcerer 2>/dev/null); }

# open_window ARGUMENT...: as start_run, and gives its window, $window, the keyboard.
open_window() {
    start_run "$@"
    await find_window
    await window_shows 'F1 help'
    xdotool windowfocus --sync "$window"
}

# Reads the window's pixels back into text, as the file `seen`. Set $font for another character ROM.
read_window() {
    find_window && xwd -silent -id "$window" 2>/dev/null |
        "$BUILD/tests/emu/host/read_window_tool" "${font:-$BUILD/chargen.rom}" >seen
}
window_shows() { read_window && holds seen "$1"; }
window_lacks() { read_window && ! holds seen "$1"; }
