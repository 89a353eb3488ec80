# The BASIC collection: each program goes to text and back, prints the same after renumbering and
# after crunching, and has only such errors as the original BASIC confirms.
source "$(dirname "$0")/../support/lib.sh"
need_path SORC_COLLECTION SORC_ORIGINAL_MONITOR SORC_ORIGINAL_BASIC
export LC_ALL=C
original=(--headless --monitor "$SORC_ORIGINAL_MONITOR" --pac "$SORC_ORIGINAL_BASIC" --ram 48)
replies=$(printf 'N\\n1\\nY\\n2\\n3,4\\n5\\n\\n%.0s' 1 2 3 4)

# transcript PROGRAM: what it prints in a minute or so, with line numbers in messages left out.
transcript() {
    { sorc run "${original[@]}" "$1" --type "$replies" --cycles 150000000 2>/dev/null || true; } |
        sed -E 's/(ERROR|BREAK) IN [0-9]+/\1/'
}

# Crunched code is faster, so a program that never ends gets further. One that ends must match whole.
prints_the_same() {
    local shorter
    if grep -aq READY expected; then
        cmp -s <(sed '/READY/q' expected) <(sed '/READY/q' actual)
    else
        shorter=$(wc -c expected actual | sort -n | awk 'NR == 1 { print ($1 > 0 ? $1 - 1 : 0) }')
        ((2 * (shorter + 1) >= $(wc -c <expected))) && cmp -s -n "$shorter" expected actual
    fi
}

# confirm_error NAME LINE COLUMN MESSAGE: runs the faulty statement by itself.
confirm_error() {
    local text statement
    text=$(sed -n "$2p" listing.bas)
    if [[ $4 == *line\ number\ is\ missing* || $4 == *there\ is\ no\ line* ]]; then
        # The jump is made from the line that holds it, among the program's other lines.
        awk -v at="$2" -v jump="${text:$3-1}" '/^#/ { print; next }
            NR == at { print $1 " GOTO " jump; next }
            { print $1 (NR < at ? " REM" : " END") }' listing.bas >alone.bas
    else
        statement=$(sed -E 's/"[^"]*"/""/g; s/^[0-9]+ //; s/.*(:|THEN)//' <<<"${text:0:$3-1}")
        printf '1 %s%s\n' "$statement" "${text:$3-1}" >alone.bas
    fi
    { sorc run "${original[@]}" alone.bas --type '1\n' 2>/dev/null || true; } >stdout
    grep -aqE '\?(SN|TM|UL|MO) ERROR' stdout || fail "$1:$2:$3: not confirmed: $4: $text: $(<stdout)"
}

programs=0 same=0 errors=0 faulty=0 warned=() differing=()
for program in "$SORC_COLLECTION"/*.bas; do
    name=${program##*/}
    sorc pack "$program" -o stored.bin
    cmp -s -n "$(wc -c <stored.bin)" stored.bin <(tail -c +2 "$program") || fail "$name is misread"
    for style in --unicode ''; do
        sorc list "$program" $style >listing.bas
        expect_status 0 sorc basic listing.bas -o again.bin
        expect_same again.bin stored.bin
    done
    programs=$((programs + 1))

    sorc basic listing.bas --check 2>findings || faulty=$((faulty + 1))
    while IFS=: read -r _ line column _ message; do
        confirm_error "$name" "$line" "$column" "$message"
        errors=$((errors + 1))
    done < <(grep -a '^listing.bas:[0-9:]* error:' findings || true)

    transcript "$program" >expected
    for change in --renumber --crunch; do
        sorc basic "$program" "$change" -o changed.bas 2>findings
        transcript changed.bas >actual
        if prints_the_same; then
            same=$((same + 1))
        elif grep -aq Wself-reading findings; then
            warned+=("$name $change,")
        else
            differing+=("$name $change,")
        fi
    done
done
echo "$programs programs go to text and back"
echo "$errors errors in $faulty programs, each confirmed"
echo "$same of $((2 * programs)) changed programs print the same; warned of the rest: ${warned[*]}"
((programs > 0 && ${#differing[@]} == 0)) || fail "these print something else: ${differing[*]}"
