# Each shell loads its completion script, and Tab then completes a line in a real terminal.
source "$(dirname "$0")/../support/lib.sh"
source "$ROOT/tests/support/live.sh"
need_program tmux zsh fish
# The shells keep no history, which they would save while the scratch folder is being removed.
export HOME=$SCRATCH LC_ALL=C.UTF-8 HISTFILE=
unset TMUX XDG_CONFIG_HOME XDG_DATA_HOME ZDOTDIR
pane() { tmux -f /dev/null -S "$SCRATCH/tmux" "$@"; }
at_exit 'pane kill-server 2>/dev/null'

mkdir functions work
touch work/{game.asm,test}
for shell in bash zsh fish; do sorc help --completion $shell >sorc.$shell; done
cp sorc.zsh functions/_sorc

# What is typed before Tab, and what the line must then be.
cases='ru|run
--vers|--version
help deb|help debug
help --completion z|help --completion zsh
run --hea|run --headless
run --ram 4|run --ram 48
run --ram=4|run --ram=48
run --tape=ga|run --tape=game.asm
run ga|run game.asm
asm --dialect dev|asm --dialect devpac
pack --format z8|pack --format z80bin
pack --format=chi|pack --format=chips
pack test --bau|pack test --baud
new -k rom|new -k rompac
asm -Wno-prec|asm -Wno-precedence
asm --warn error=prec|asm --warn error=precedence'

has_lines() { pane capture-pane -pt "$1" >seen && [[ -e $1.log ]] && (($(wc -l <"$1.log") >= $2)); }

# completes NAME SETUP SHELL...: there `sorc` is a function that logs its words.
completes() {
    local name=$1 setup=$2 typed wanted count=1
    shift 2
    pane new-session -d -s "$name" -c "$SCRATCH/work" -x 200 -y 50 "$@"
    pane send-keys -t "$name" "$setup; sorc ready" Enter
    await has_lines "$name" $count
    while IFS='|' read -r typed wanted; do
        pane send-keys -t "$name" "sorc $typed" Tab Enter
        await has_lines "$name" $((++count))
        expect_equal "$name: $(tail -n 1 "$name.log")" "$name: $wanted"
    done <<<"$cases"
}
logger() { echo "sorc() { echo \"\${*%=}\" >>~/$1.log; }"; }

completes bash "$(logger bash); source ~/sorc.bash" bash --norc -i
compinit='autoload -U compinit; compinit -uD'
completes zsh-installed "$(logger zsh-installed); fpath=(~/functions \$fpath); $compinit" zsh -f
completes zsh-sourced "$(logger zsh-sourced); $compinit; source ~/sorc.zsh" zsh -f
completes fish 'function sorc; string trim -r -c = -- "$argv" >>~/fish.log; end; source ~/sorc.fish' \
    fish --no-config --private --init-command 'set fish_autosuggestion_enabled 0'

# With nothing after the =, every value is offered.
source sorc.bash
COMP_WORDS=(sorc run --ram =) COMP_CWORD=3
_sorc
expect_equal "${COMPREPLY[*]}" '8 16 32 48 56'
