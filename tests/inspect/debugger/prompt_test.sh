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
