# The example game in C passes its own tests, is short, and loads from its compressed recording.
source "$(dirname "$0")/lib.sh"
need_program sdcc

game=$ROOT/examples/serpent
expect_status 0 sorc test -Werror "$game"
(($(wc -l <"$game/serpent.c") < 200)) || fail 'the example has grown to 200 lines'
sorc asm "$game/serpent.c" --compress -o serpent.wav -Werror
sorc run --headless --pac none --tape serpent.wav --type 'LOG\n' --until 'KEY TO START' \
    --screenshot title.png >/dev/null
sorc run --headless "$game/serpent.c" --until 'KEY TO START' --screenshot direct.png >/dev/null
expect_same title.png direct.png
