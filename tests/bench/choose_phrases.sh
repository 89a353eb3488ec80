# Writes emu/cpu/phrase_list.h anew, from the profiles of real programs and from public sources.
# It needs build/tests/bench/phrases_tool, and the files that loads.sh and the lines below name.
# PHRASE_LIST is the full path of another file to write instead.
# HELD_OUT lists programs that are only measured, to see how the choice serves code that it has not met.
# The benchmark's small loops always are: a phrase that only one of them uses would serve nobody.
source "$(dirname "$0")/lib.sh"
source "$HERE/loads.sh"
words=()
held_out=" $OWN_LOADS ${HELD_OUT:-} "

# Scores add up over the projects, so with one missing the list would silently come out shorter.
PROJECTS='BBCZ80 Doors_CS_7 FUZIX Grammer2 HI-TECH-Z80-C HoustonTracker2 SpecBong
    Z80-Optimized-Routines Zeal-8-bit-OS cpctelera kernel lib-spectrum pacemuzx spectranet
    xspelunker z88dk/libsrc zxbasic/src'
for name in SORC_COLLECTION SORC_CPM_PROGRAMS SORC_Z80_SOURCES; do
    [[ ${!name:-} == /* && -d ${!name} ]] ||
        fail "$name must be the full path of a folder; see docs/developing.md"
done
for project in $PROJECTS; do
    [[ -d $SORC_Z80_SOURCES/$project ]] || fail "SORC_Z80_SOURCES has no folder $project"
done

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

# add_project NAME FOLDER...: z88dk's mbf folders hold Microsoft's code, which is only ever run.
add_project() {
    find -H "${@:2}" -type f -regextype posix-extended -iregex '.*\.(asm|z80|s|a80|as|mac|inc)' \
        ! -ipath '*/mbf*' -print0 | LC_ALL=C sort -z |
        LC_ALL=C xargs -0 awk -f "$HERE/read_sources.awk" >"$1.list"
    words+=("$1.list" - source)
}

add_project sorc "$ROOT"/{firmware,sdk,examples}
for project in $PROJECTS; do
    add_project "${project%/*}" "$SORC_Z80_SOURCES/$project"
done

# These are searched only for idioms: the period games, CP/M programs and SDCC's library.
for game in chess.tape martians.tape dstar.tape adventure.bin; do
    sorc pack "$game" -o "$game.bin" 2>/dev/null # it warns that the name is dropped
    words+=("$game.bin" - binary)
done
for name in BBCBASIC LU TE UNARC UNCR UNZIP USQ Z80ASM hitech/{CGEN,CPP,LINQ,OPTIM,P1,ZAS}; do
    words+=("$SORC_CPM_PROGRAMS/$name.COM" - binary)
done
# In an object file, each line of code is T, three bytes of address, and the bytes.
library=$(sdcc -mz80 --print-search-dirs | sed -n '/^libdir:/,$s,/z80$,&/z80.lib,p' | tail -n 1)
bytes=$(sdar p "$library" | awk '$1 == "T" { for (i = 5; i <= NF; i++) printf "\\x%s", $i }')
printf '%b' "$bytes" >sdcc.bin
words+=(sdcc.bin - binary)
"$BUILD/tests/bench/phrases_tool" "${words[@]}" >phrase_list.h
cp phrase_list.h "${PHRASE_LIST:-$ROOT/emu/cpu/phrase_list.h}"
