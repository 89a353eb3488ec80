# Period programs that scan the keys by themselves, played in the window.
source "$(dirname "$0")/../support/lib.sh"
source "$ROOT/tests/support/live.sh"
need_path SORC_SNAPSHOT SORC_WORD_PROCESSOR_PAC
start_x

open_window --pac "$SORC_WORD_PROCESSOR_PAC" --full-speed
await window_shows EDIT
xdotool key F9
xdotool type --delay 5 'A "quick" burst: 1+1=2. '
xdotool type --delay 130 'Slow keys, too!'
await window_shows 'A "quick" burst: 1+1=2. Slow keys, too!'
xdotool key F10
expect_end 0
echo 'the Word Processor Pac takes fast and slow typing'

font=$SCRATCH/font
tail -c +$((28 + 0xF800 + 1)) "$SORC_SNAPSHOT" | head -c 1024 >"$font"
open_window "$SORC_SNAPSHOT"
answer() { await window_shows "$1" && xdotool type "$2" && xdotool key "${@:3}"; }
answer '>' 'GO 100' Return
answer RANGE 0 Return
answer SYMBOLS 'RUN 8496' Return
answer 'ANY KEY' '' space
answer 'How many' '' 1
# The laser base is the one thing four cells wide in its row.
base_is_at() { read_window && sed -n 28p seen | grep -Eq "^.{$1}[^ ]{3}"; }
await base_is_at 50,60
xdotool keydown Left
await base_is_at 0,30
xdotool keyup Left keydown space
has_scored() { read_window && grep -Eq 'SCORE <1> 0*[1-9]' seen; }
await has_scored
xdotool keyup space key F10
expect_end 0
echo 'Space Invaders: the base moves, and scores'
