# The drives' lights in the real window, and what becomes of a disk at a restart and at the end.
source "$(dirname "$0")/../../support/lib.sh"
source "$ROOT/tests/support/live.sh"
start_x
enter() { xdotool type --delay 1 "$1" && xdotool key Return; }

cat >spin.asm <<'END'
        org 100h
        ld hl,0BE00h
        ld (hl),21h
spin:   ld a,(hl)
        jr spin
END
mkdir one two
open_window spin.asm --disk one --disk two
await window_shows 'Disk A B*- -'
xdotool key F10
expect_end 0

open_window --disk one --write-disks --full-speed --type 'DIR\n'
await window_shows 'A>_'
enter 'save 1 first'
enter dir
await window_shows 'A: FIRST'
xdotool key F5
await window_lacks 'save 1'
await window_shows 'A: FIRST'
enter 'save 1 second'
enter 'dir s*'
await window_shows 'A: SECOND'
xdotool key F10
expect_end 0
expect_equal "$(ls one | tr a-z A-Z | xargs)" 'FIRST SECOND'
