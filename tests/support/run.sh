#!/usr/bin/env bash
# Runs test programs and scripts on all cores, and counts them. Exit status 77 means skipped.
# It fails if a test fails, or if none ran.
#   --verbose   show what passing tests print too
#   --serial    one at a time, for timings
set -u
verbose='' jobs=$(getconf _NPROCESSORS_ONLN)
while [[ ${1:-} == --* ]]; do
    [[ $1 == --verbose ]] && verbose=1
    [[ $1 == --serial ]] && jobs=1
    shift
done
results=$(mktemp -d)
trap 'rm -rf "$results"' EXIT

# macOS has no `timeout`.
time_limit=''
command -v timeout >/dev/null && time_limit='timeout --foreground 1200'

run_one() {
    local test=$1 log=$results/$2.log shell='' verdict=FAIL start=$SECONDS
    [[ $test == *.sh ]] && shell=bash
    $time_limit $shell "$test" >"$log" 2>&1 </dev/null
    case $? in
    0) verdict=ok ;;
    77) verdict=skip ;;
    esac
    echo "$verdict" >>"$results/verdicts"
    printf '%-4s  %s (%d s)\n' "$verdict" "tests/${test#*tests/}" $((SECONDS - start)) >"$log.shown"
    [[ $verdict != ok || $verbose ]] && sed 's/^/      /' "$log" >>"$log.shown"
    cat "$log.shown"
}

: >"$results/verdicts"
number=0
for test in "$@"; do
    # Before version 4.3, bash can only wait for all of them.
    ((number < jobs)) || wait -n 2>/dev/null || wait
    run_one "$test" "$number" &
    number=$((number + 1))
done
wait

count() { grep -cx "$1" "$results/verdicts"; }
echo "$(count ok) passed, $(count FAIL) failed, $(count skip) skipped"
if (($(count skip) == $#)); then
    echo 'error: no test ran, so nothing was checked' >&2
    exit 1
fi
(($(count ok) + $(count skip) == $#))
