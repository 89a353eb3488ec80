# The prompt in a real terminal: completion, repetition, recall and Ctrl-C.
source "$(dirname "$0")/lib.sh"
need_program tmux
printf ' org 100h\nstart: nop\n nop\nspin_round: inc hl\n ld (0),hl\n jr spin_round\n' >spin.asm
terminal() { tmux -S "$SCRATCH/socket" -f /dev/null "$@"; }
at_exit 'terminal kill-server'
terminal new-session -d -x 100 -y 60 'bash -c "trap : INT; sorc debug spin.asm; echo status \$?; read"'

# after PATTERN KEY...: once the last lines on the screen, joined by |, match it, presses the keys.
after() {
    local tries
    for ((tries = 0; tries < 600; tries++)); do
        terminal capture-pane -p | sed '/^$/d' | paste -sd '|' >screen
        if grep -q -- "$1 *\$" screen; then
            terminal send-keys "${@:2}"
            return
        fi
        sleep 0.05
    done
    fail "the screen never showed '$1': $(cat screen)"
}

after '(sorc)' step Enter
after '3   nop|(sorc)' Enter
after 'spin_round: inc hl|(sorc)' tbr Tab sp Tab
after '(sorc) tbreak spin_round' Enter
after 'Breakpoint 1: .*|(sorc)' rubbish
after '(sorc) rubbish' C-c
after 'rubbish[^|]*|(sorc)' continue Enter
after 'Breakpoint 1, .*|(sorc)' 'echo going' Enter Up Up Enter
after 'going|(sorc) continue' C-c
after 'Interrupted in spin_round.*|(sorc)' fly Enter
after 'no command .fly.*|(sorc)' C-d
after 'status 0' Enter

printf '@again: n=n+1\n@draw: print n\ngoto @again\n' >labels.bas
terminal kill-server 2>/dev/null || true
terminal() { tmux -S "$SCRATCH/basic-socket" -f /dev/null "$@"; }
terminal new-session -d -x 100 -y 60 'sorc debug labels.bas'
after '(sorc)' 'break @dr' Tab
after '(sorc) break @draw' Enter
after 'Breakpoint 1: .*<@draw>.*|(sorc)' C-d

# dash leaves the terminal's mode to its jobs, so it shows what a stopped or killed one left.
need_program dash
terminal kill-server 2>/dev/null || true
terminal() { tmux -S "$SCRATCH/second-socket" -f /dev/null "$@"; }
terminal new-session -d -x 100 -y 60 env PS1='shell>' dash -i
after 'shell>' 'ulimit -c 0; mode=$(stty -g); check() { [ "$(stty -g)" = "$mode" ] && echo "as before $1"; }' Enter
after '|shell>' 'sorc debug spin.asm' Enter
after '(sorc)' 'echo recalled' Enter
for round in 1 2; do
    after '|(sorc)' C-z
    after 'Stopped.*|shell>' "check $round; fg" Enter
    after "as before $round|sorc debug spin.asm|(sorc)" Up
    after '(sorc) echo recalled' C-u
done
after '|(sorc)' 'C-\'
after 'Quit.*shell>' 'check 3' Enter
after 'as before 3|shell>' Enter
