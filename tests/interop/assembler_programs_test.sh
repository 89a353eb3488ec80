# Real programs for other assemblers, against the bytes that those make. With their dialects all
# but two must give them. With or without, none may give other bytes in silence.
source "$(dirname "$0")/../support/lib.sh"
need_path SORC_PROGRAM_LIST SORC_PROGRAMS

# outcome OPTION...: same, refused, warned or different.
outcome() {
    rm -f out.bin
    (cd "$(dirname "$path")" && sorc asm "$(basename "$path")" -o "$SCRATCH/out.bin" "$@") 2>stderr ||
        { echo refused && return; }
    od -An -v -tx1 -w1 out.bin | sed -n '/[^ 0]/,$p' | tac | sed -n '/[^ 0]/,$p' | tac |
        tr -d '\n' | tr ' ' x | sed 's/x/\\x/g' >escapes
    if [[ $(printf "$(<escapes)" | sha1sum) == "$sha1 "* ]]; then
        echo same
    elif grep -q 'warning: .*--dialect' stderr; then
        echo warned
    else
        echo different
    fi
}

count=0 plain_count=0 faults=() misses=()
while IFS='|' read -r repository _ source dialect mnemonics words _ sha1 _; do
    path=$SORC_PROGRAMS/${repository#*/}/$source
    read -ra options <<<"$words"
    result=$(outcome --dialect "$dialect" "${options[@]}")
    [[ $result == same ]] || misses+=("$source as $dialect: $result: $(head -n 1 stderr)")
    [[ $result != different ]] || faults+=("$source as $dialect: other bytes, and no warning")
    [[ $mnemonics == 8080 ]] && options+=(--dialect intel)
    result=$(outcome "${options[@]}")
    [[ $result != different ]] || faults+=("$source with no dialect: other bytes, and no warning")
    [[ $result == same ]] && plain_count=$((plain_count + 1))
    count=$((count + 1))
done < <(tail -n +2 "$SORC_PROGRAM_LIST" | tr '\t' '|')

((count > 0)) || fail 'the list names no program'
((${#faults[@]} == 0)) || fail "$(printf '\n%s' "${faults[@]}")"
printf '%s\n' "${misses[@]}"
((${#misses[@]} <= 2)) || fail 'more than two programs do not give their bytes'
echo "$((count - ${#misses[@]})) of $count programs give their bytes, and $plain_count with no dialect"
