# A window and a terminal say that a program has gone astray, while it is still on show.
source "$(dirname "$0")/../../support/lib.sh"
source "$ROOT/tests/support/live.sh"
need_program tmux
printf ' org 100h\n ei\n halt\n' >halts.asm
printf ' org 100h\n ld a,76h\n ld (200h),a\n' >falls.asm

terminal_shows() { tmux -S socket capture-pane -p >seen && holds seen "$1"; }
at_exit 'tmux -S socket kill-server 2>/dev/null'
tmux -S socket -f /dev/null new-session -d -x 80 -y 32 'sorc run --terminal falls.asm'
await terminal_shows 'falls.asm:3: warning: the program ran into 0105'
await terminal_shows HALTED

start_x
open_window halts.asm
await window_shows HALTED
await holds log 'halts.asm:3: warning: HALT waits for an interrupt'
xdotool key F10
expect_end 0

printf ' org 100h\n jp 5000h\n' >wild.asm
expect_error 'wild.asm:2: error' sorc run --window --check wild.asm
