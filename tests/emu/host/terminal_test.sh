# The terminal screen under tmux.
source "$(dirname "$0")/../../support/lib.sh"
source "$ROOT/tests/support/live.sh"
need_program tmux
export LC_ALL=C.UTF-8
unset TMUX
pane() { tmux -u -f /dev/null -S "$SCRATCH/tmux" "$@"; }
at_exit 'pane kill-server 2>/dev/null'
pane_shows() { pane capture-pane -pJ >seen && holds seen "$1"; }

# open_pane ROWS COMMAND: afterwards the pane tells the status, and whether its modes came back.
cat >wrapper <<'END'
before=$(stty -g)
echo 'the shell was here'
bash -c 'echo $$ >pid; exec "$@"' - "$@"
echo "status $?, $([[ $(stty -g) == "$before" ]] && echo restored)"
exec sleep 1000
END
open_pane() {
    local rows=$1
    shift
    pane new-session -d -x 80 -y "$rows" bash wrapper "$@"
}
expect_restored() {
    await pane_shows "status $1, restored"
    expect_contains seen 'the shell was here'
    expect_equal "$(pane display -p '#{alternate_on} #{cursor_flag} #{keypad_flag}')" '0 1 0'
}

cat >shapes.asm <<'END'
        INCLUDE "sorcerer.inc"
        ORG 100h
        ld hl,glyphs
        ld de,USER_GLYPHS
        ld bc,16
        ldir
        ld hl,text
        jp MON_SEND_TEXT
text:   DB "[",0BCh,97h,99h,0C0h,0C1h,"]",CHAR_CR,0
glyphs: DB 0FFh,0FFh,0FFh,0FFh,0FFh,0FFh,0FFh,0FEh
        DB 0,0,0,0,0,0,0,20h
END

# With no option, a terminal and no display give the terminal screen.
open_pane 40 sorc run shapes.asm --dump memory
await pane_shows '[┌─♥█⡀]'
await pane_shows 'F10 quit'
pane send-keys -l 'du 1000x'
pane send-keys BSpace BSpace Enter
await pane_shows '0100:  21'
pane send-keys F2 q
pane send-keys -l '♠'
await pane_shows '>✕♠_'
pane send-keys F1
await pane_shows 'GRAPHIC, for one key'
pane send-keys F10
expect_restored 0
expect_equal "$(wc -c <memory)" 65536

# The number pad, whichever of its keys the terminal's description names.
for type in screen tmux-256color xterm; do
    open_pane 40 env TERM=$type sorc run --terminal --pac none
    await pane_shows '>_'
    pane send-keys KP{0..9} KP. KP+ KP- 'KP*' KP/
    await pane_shows '>0123456789.+-*/_'
    pane send-keys KPEnter
    await pane_shows 'INVALID'
    pane send-keys F10
    await pane_shows 'status 0, restored'
done

# A short terminal follows the cursor, down and up.
open_pane 10 sorc run --terminal --pac none
await pane_shows '>_'
pane send-keys 'du 0 ff' Enter
await pane_shows '00F0:'
expect_lacks seen '0000:'
pane send-keys Home
await pane_shows '0000:'
kill -TERM "$(<pid)"
expect_restored 143

open_pane 35 env LC_ALL=C sorc run shapes.asm
await pane_shows '>_'
grep -qx '\[[ -~]\{5\}\]' seen || fail "not ASCII: $(head -n 1 seen)"
pane send-keys C-c C-c
expect_restored 0

open_pane 35 sorc run shapes.asm --cycles 500000
expect_restored 3
expect_contains seen 'after the limit of 500000 T-states'

open_pane 35 sorc run shapes.asm --until '0100:  21' --type 'du 100\n' --screen
expect_restored 0

# A BASIC error is shown at once, and again on the restored terminal.
echo '10 PRINT 1/0' >fault.bas
open_pane 35 sorc run fault.bas
await pane_shows 'fault.bas:1: error: ?/0 ERROR IN 10'
pane send-keys F10
expect_restored 1
expect_contains seen 'fault.bas:1: error:'

if [[ ! ${SANITIZED:-} ]]; then
    ulimit -c 0
    open_pane 35 sorc run shapes.asm
    await pane_shows '>_'
    kill -ABRT "$(<pid)"
    expect_restored 134
fi

open_pane 35 env TERM=dumb sorc run "$ROOT/examples/hello.asm"
expect_restored 0
expect_contains seen "'dumb' (TERM) cannot move its cursor"
expect_contains seen 'Hello from the Sorcerer!'
