# Choosing a mode, falling back, and wrong usage.
source "$(dirname "$0")/../../support/lib.sh"
hello=$ROOT/examples/hello.asm
unset SDL_VIDEODRIVER

expect_status 0 sorc run "$hello"
expect_contains stdout 'Hello from the Sorcerer!'
expect_equal "$(cat stderr)" ''

# Neither library may be linked, since every command would pay for it.
if command -v ldd >/dev/null; then
    ldd "$BUILD/sorc" >linked
    expect_lacks linked SDL
    expect_lacks linked ncurses
fi

export XDG_RUNTIME_DIR=$SCRATCH
WAYLAND_DISPLAY=absent expect_status 0 sorc run "$hello"
expect_contains stderr 'cannot open a window: '
expect_contains stderr 'going on with --headless'
expect_contains stdout 'Hello from the Sorcerer!'

echo old >paper
echo old >sound.wav
expect_error 'cannot open a window: ' sorc run --window "$hello" --printer paper --audio sound.wav
grep -q 'DISPLAY is not set\|SDL2' stderr || fail "no cause in: $(cat stderr)"
expect_equal "$(cat paper sound.wav)" $'old\nold'
expect_error 'not both a terminal' sorc run --terminal "$hello"

expect_usage() {
    local text=$1
    shift
    expect_status 2 sorc run "$@"
    expect_contains stderr "$text"
}
expect_usage 'give --window or --headless, not both' --headless --window
expect_usage '--watch needs a file' --watch
for format in 9N1 8X1 8N3 8N ''; do
    expect_usage 'as in 7E1' --serial-format "$format"
done
for lines in 1,2,4,8 1,2,4,8,16,32 1,2,4,8,256 1,2,,8,16 ''; do
    expect_usage 'five masks' --joystick-lines "$lines"
done
