# In Helix, set up by the manual's lines, an error appears and a rename crosses files.
source "$(dirname "$0")/editors.sh"
need_path SORC_HELIX
need_program tmux

mkdir -p "$HOME/.config/helix"
lines_for toml >"$HOME/.config/helix/languages.toml"
terminal() { tmux -u -S "$SCRATCH/tmux" "$@"; }
# wait_for TEXT: until the screen shows it.
wait_for() {
    for _ in {1..200}; do
        terminal capture-pane -p >"$SCRATCH/screen"
        grep -qF -- "$1" "$SCRATCH/screen" && return
        sleep 0.1
    done
    fail "the screen lacks '$1': $(cat "$SCRATCH/screen")"
}

terminal new-session -d -x 120 -y 24 "$SORC_HELIX" part.inc
at_exit 'terminal kill-server 2>/dev/null'
wait_for 'ld a,SIZE'
terminal send-keys -l 'fZ;rX'
wait_for "did you mean 'SIZE'"
terminal send-keys -l 'rZ r'
wait_for 'rename-to:'
terminal send-keys C-u WIDTH Enter
wait_for 'ld a,WIDTH'
terminal send-keys :wa Enter
wait_for 'written'
for _ in {1..100}; do [[ $(grep -l WIDTH game.asm game.test part.inc | wc -l) == 3 ]] || sleep 0.1; done
expect_renamed
