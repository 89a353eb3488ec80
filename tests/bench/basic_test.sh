# Tokenizing and checking against assembling, for each byte of two sources of about 40 KB.
source "$(dirname "$0")/lib.sh"
source "$HERE/ordinary_source.sh"

"$BUILD/tests/basic/program_tool" 1 1060 >program.bas
ordinary_source 2000 >program.asm
costs=$("$BUILD/tests/bench/source_cost_tool" program.bas program.asm)
read -r basic assembly <<<"$costs"
figure 'BASIC tokenizer and checker' "$basic" 'ns a byte'
figure 'BASIC tokenizer and checker, cost of a byte' "$basic / $assembly" 'x assembling' '<=' 1
finish
