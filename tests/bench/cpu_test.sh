# The whole machine in each mode, against bare libz80ex doing the same work. sorc's time includes
# building the program and booting; the peer is given the memory, and the bytes that each IN reads.
# LOADS and MODES choose among those below, and TURNS says how often each is timed against libz80ex.
source "$(dirname "$0")/lib.sh"
source "$HERE/loads.sh"

ALL_MODES='run test coverage profile watch memory earlier'
TOOLS=$BUILD/tests/bench
BASELINE=${BASELINE:-$BUILD/baseline/build/sorc}
NO_LIMIT=60000000000
PAIRS=11
SCANNING_LIMIT=50 # percent of a load's T-states

least() { calculate "$1 < $2 ? $1 : $2"; }
is_among() { [[ " $2 " == *" $1 "* ]]; }

# The script expects the peer's bytes in every row of memory that the run changes.
write_script() {
    echo "program $program -Wno-long-line"
    echo "test \"$load\""
    echo "limit $NO_LIMIT"
    [[ -z $unchecked ]] || echo "uncheck $unchecked"
    [[ -z $keys ]] || echo "type \"$keys\""
    echo "run${cycles:+ for $cycles}"
    [[ -z $cycles ]] || echo "expect cycles == $total"
    paste -d '|' <(od -An -v -tu1 -w64 start.memory) <(od -An -v -tu1 -w64 theirs.memory) |
        awk -F '|' '$1 != $2 { sub(/^ +/, "", $2); gsub(/ +/, ",", $2)
                               print "expect memory " (NR - 1) * 64 " == " $2 }'
}

# Sets `ours` to the mode's command, with `status` and `target`.
choose_mode() {
    local inputs=("$program" --keys keys --cycles "${cycles:-$NO_LIMIT}")
    status=${cycles:+3}
    case $1 in
    run) ours=(sorc run --headless --dump ours.memory "${inputs[@]}") target=8 ;;
    test) ours=(sorc test load.test) target=3 status=0 ;;
    coverage) ours=(sorc test load.test --coverage load.info) target=2.5 status=0 ;;
    profile) ours=(sorc run --headless --dump ours.memory --profile "${inputs[@]}") target=2 ;;
    watch) ours=(sorc debug --batch "${inputs[@]}" -e "watch $quiet" -e continue -e 'info history') target=3 ;;
    earlier) ours=("$BASELINE" run --headless --dump ours.memory "${inputs[@]}") ;;
    esac
}

expect_screen() {
    tail -c +$((0xF080 + 1)) "$1" | head -c 1920 | tr -c ' -~' '#' >screen
    grep -Eq -- "$shows" screen || fail "$load does not end showing '$shows': $(fold -w 64 screen)"
}

# Times the mode once, and holds its work to the peer's. A test does that by itself.
time_mode() {
    choose_mode "$1"
    rm -f ours.memory
    WANTED_STATUS=${status:-0} OUTPUT_FILE=output measure 1 "${ours[@]}" ||
        fail "$load, $1: $(tail -n 50 output)"
    case $1 in
    run | profile | earlier)
        # The baseline has another CP/M, so there only the screen can be held to anything.
        if [[ $1 == earlier && $program == *.com ]]; then
            expect_screen ours.memory
        else
            cmp ours.memory theirs.memory || fail "$load, $1: the memory differs"
        fi
        ;;
    watch) expect_contains output "$total" ;;
    esac
}

record() {
    printf '%s' "$keys" >keys
    local facts scanning
    facts=$("$TOOLS/recorder_tool" "$program" keys "${cycles:-$NO_LIMIT}" recording)
    read -r total scanning quiet <<<"$facts"
    ((scanning < SCANNING_LIMIT)) || fail "$load idles: it scans keys for $scanning% of its time"
    "${theirs[@]}"
    expect_screen theirs.memory
    write_script >load.test
    echo "$load: $((total / 1000000)) million T-states, $scanning% scanning keys${unchecked:+; tested without $unchecked}"
}

compare_memory() {
    # Under the baseline's CP/M the program does the same work, but leaves other bytes.
    WANTED_STATUS=$([[ $program == *.com ]] && echo 1 || echo 0) measure 1 "$BASELINE" test load.test 2>/dev/null
    local before=$megabytes
    measure 1 sorc test load.test 2>/dev/null
    figure "  a test's memory, $megabytes MB" "$megabytes - $before" 'MB over the baseline' '<=' 2
}

# The two are close, and a host's speed drifts by more than they differ. So each run is held to the
# baseline's next to it, and the median of those ratios counts.
compare_with_baseline() {
    local pair our_time
    for ((pair = 0; pair < PAIRS; pair++)); do
        time_mode run
        our_time=$cpu
        time_mode earlier
        calculate "$cpu / $our_time"
        echo
    done >ratios
    figure '  run, against the baseline' "$(LC_ALL=C sort -n ratios | sed -n "$((PAIRS / 2 + 1))p")" x '>=' 1
}

measure_load() {
    local mode timed=() turn their_time=1000
    local -A best=()
    for mode in $modes; do
        [[ $mode == memory || $mode == earlier ]] || { timed+=("$mode") && best[$mode]=1000; }
    done
    # In turns, so that all meet the same disturbances.
    for ((turn = 0; turn < ${TURNS:-5} && ${#timed[@]} > 0; turn++)); do
        measure 1 "${theirs[@]}"
        their_time=$(least "$cpu" "$their_time")
        for mode in "${timed[@]}"; do
            time_mode "$mode"
            best[$mode]=$(least "$cpu" "${best[$mode]}")
        done
    done
    for mode in $modes; do
        case $mode in
        memory) compare_memory ;;
        earlier) compare_with_baseline ;;
        *)
            choose_mode "$mode"
            figure "  $mode, at $(calculate "int($total / ${best[$mode]} / 1e6)" | cut -d . -f 1) MHz" \
                "$their_time / ${best[$mode]}" 'x libz80ex' '>=' "$target"
            ;;
        esac
    done
}

theirs=("$TOOLS/z80ex_tool" recording start.memory theirs.memory)
modes=${MODES:-$ALL_MODES}
for mode in $modes; do
    is_among "$mode" "$ALL_MODES" || fail "the modes are $ALL_MODES"
done

for load in ${LOADS:-$OWN_LOADS $REAL_LOADS}; do
    is_among "$load" "$OWN_LOADS $REAL_LOADS" || fail "the loads are $OWN_LOADS $REAL_LOADS"
    prepare "$load"
    if [[ $lacks ]]; then
        echo "$load: skipped, for lack of $lacks"
    else
        record
        measure_load
    fi
done
finish
