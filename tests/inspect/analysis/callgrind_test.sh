# callgrind_annotate reads our profile, and finds the same figures in it.
source "$(dirname "$0")/../../support/lib.sh"
need_program callgrind_annotate
cp "$HERE"/../debugger/{tour.asm,parts.inc,gosubs.bas} .

# annotate OPTION...: leaves lines of a cost and a name in `costs`.
annotate() {
    expect_status 0 callgrind_annotate --threshold=100 "$@" graph
    [[ ! -s stderr ]] || fail "$(cat stderr)"
    sed 's/([ 0-9.]*%)//; s/\([0-9]\),\([0-9]\)/\1\2/g; s/  */ /g; s/^ //' stdout >costs
}

total=$(sorc run --headless tour.asm --type x --profile --callgrind graph | sed -n 's/^Profile of \([0-9]*\) .*/\1/p')
annotate
expect_contains costs "$total PROGRAM TOTALS"
expect_contains costs '329 tour.asm:multiply'
expect_contains costs '102 .wait: djnz .wait'
expect_contains costs '329 => tour.asm:multiply (1x)'

sorc run --headless gosubs.bas --type 'A\n' --until HELLO --profile --callgrind graph >tables
annotate --inclusive=yes
expect_contains costs "$(awk '/  GOSUB 100$/ { print $3 }' tables) gosubs.bas:GOSUB 100"
