# Sourced by the debugger's test scripts.
source "$(dirname "${BASH_SOURCE[0]}")/../../support/lib.sh"
cp "$ROOT"/tests/inspect/debugger/{tour.asm,parts.inc,gosubs.bas} .

# dialogue ARGUMENT... <<END: types each line that begins with the prompt. Every other line must be
# part of a line of the answer to the command above it, in order. Any error fails.
dialogue() {
    cat >dialogue
    sed -n 's/^(sorc) //p' dialogue | expect_status 0 sorc debug --echo "$@"
    awk 'NR == FNR { wanted[++count] = $0; next }
         at < count && index($0, wanted[at + 1]) { at++; next }
         at < count && /^\(sorc\) / { exit }
         END { if (at < count) { print "line " at + 1 " was not matched: " wanted[at + 1]; exit 1 } }
        ' dialogue stdout >verdict || fail "$(cat verdict stdout)"
}
