# From a key to its diagnostics, against `sorc asm` on the same source, and memory over many edits.
source "$(dirname "$0")/lib.sh"
source "$HERE/ordinary_source.sh"
typing=$BUILD/tests/editor/lsp/typing_tool
[[ -x $typing && -e /proc/self/statm ]] || skip 'this needs jansson and Linux'
export BUILD

ordinary_source 25000 >large.asm

# In turns, so that a busy spell of the host does not fall on one of them alone. The server's
# median is set against the command's best run.
least() { calculate "($1 < $2 ? $1 : $2)"; }
command=1000 broken=1000 sound=1000
for _ in {1..5}; do
    measure 20 sorc asm large.asm -o large.bin
    command=$(least "$command" "$wall")
    figures=$("$typing" large.asm 100)
    read -r with_error without _ <<<"$figures"
    broken=$(least "$broken" "$with_error") sound=$(least "$sound" "$without")
done
figure 'language server, key to diagnostics' "$sound * 1000" ms
figure 'language server, key to diagnostics' "$sound / $command" 'x sorc asm' '<=' 2
figure 'language server, key to an error' "$broken / $command" 'x sorc asm' '<=' 2

figures=$("$typing" large.asm "${EDITS:-10000}")
read -r _ _ early late <<<"$figures"
figure 'language server, memory after all the edits' "$late" MB '<' 100
figure 'language server, memory after all the edits' "$late / $early" 'x that after a tenth' '<=' 1.1
finish
