# In `sorc debug --window` a key is held for as long as the person holds it, and F8 pauses.
source "$(dirname "$0")/../../support/lib.sh"
source "$ROOT/tests/support/live.sh"

cat >keys.asm <<'END'
        org 100h
        ld a,'='
        ld (0F100h),a
again:  ld a,2
        out (0FEh),a
        in a,(0FEh)
        cpl
        and 4                   ; the A key
        add a,'0'
        ld (0F101h),a
        jr again
END

start_x
find_window() { window=$(xdotool search --onlyvisible --name 'sorc debug' 2>/dev/null); }
sorc debug keys.asm --window --batch -e continue -e 'print/d peek(0F101h)' >log 2>&1 &
run=$!
await window_shows =0
xdotool windowfocus --sync "$window" keydown a
await window_shows =4
xdotool keyup a
await window_shows =0
xdotool key F6
await window_shows 'no effect in the debugger'
xdotool keydown a
await window_shows =4
xdotool key F8
expect_end 0
xdotool keyup a
expect_contains log '= 52'
