# Writes emu/cpu/phrase_list.h anew, from the profiles of real programs.
# It needs build/tests/bench/phrases_tool, and the files that loads.sh and the lines below name.
# HELD_OUT lists programs that are only measured, to see how the choice serves code that it has not met.
# The benchmark's small loops always are: a phrase that only one of them uses would serve nobody.
source "$(dirname "$0")/lib.sh"
source "$HERE/loads.sh"
words=()
held_out=" $OWN_LOADS ${HELD_OUT:-} "

# add NAME PROGRAM CYCLES KEYS
add() {
    printf '%s' "$4" >"$1.keys"
    words+=("$([[ $held_out != *" $1 "* ]] || echo -)$2" "$1.keys" "$3")
}

for load in $OWN_LOADS $REAL_LOADS; do
    prepare "$load"
    [[ -z $lacks ]] || fail "$load needs $lacks"
    add "$load" "$program" "$((${cycles:-20000000} / 4))" "$keys"
done
add primes "$ROOT/examples/primes.bas" 20000000 ''
add siege "$ROOT/examples/siege.asm" 20000000 ' '
for name in banner calendar gomoko kaleidos life maze othelo plot3 sinewave startrek wordsrch; do
    add "$name" "$SORC_COLLECTION/$name.bas" 20000000 "$(repeated 40 '12\n')"
done
while IFS='|' read -r repository _ source dialect mnemonics options _; do
    path=$SORC_PROGRAMS/${repository#*/}/$source binary=$SCRATCH/${#words[@]}.bin
    read -ra options <<<"$options"
    if [[ $mnemonics == z80 ]] && (cd "${path%/*}" &&
        sorc asm "${path##*/}" --dialect "$dialect" "${options[@]}" -o "$binary" &>/dev/null); then
        words+=("$binary" - 0)
    fi
done < <(tail -q -n +2 "$SORC_PROGRAM_LIST" "$ROOT/tests/interop/more_programs.tsv" | tr '\t' '|')
"$BUILD/tests/bench/phrases_tool" "${words[@]}" >phrase_list.h
cp phrase_list.h "${PHRASE_LIST:-$ROOT/emu/cpu/phrase_list.h}"
