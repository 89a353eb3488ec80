# Sourced by every benchmark. A missed target fails the script, after all its figures are shown.
source "$(dirname "${BASH_SOURCE[0]}")/../support/lib.sh"
missed=0

# measure RUNS COMMAND...: sets `wall` and `cpu` in seconds, and `megabytes`.
measure() {
    local figures
    figures=$("$BUILD/tests/bench/time_tool" "$@") || return
    read -r wall cpu megabytes <<<"$figures"
}

calculate() { awk "BEGIN { printf \"%.6f\", $1 }"; }

# figure LABEL FORMULA UNIT [RELATION TARGET], as in: figure sieve "$a / $b" 'x libz80ex' '>=' 7
figure() {
    local value verdict=''
    value=$(calculate "$2")
    if (($# > 3)); then
        verdict="(target $4 $5)"
        awk "BEGIN { exit !($value $4 $5) }" || { verdict+=' MISSED' && missed=1; }
    fi
    LC_ALL=C printf '%-52s %9.2f %s %s\n' "$1" "$value" "$3" "$verdict"
}

finish() { exit "$missed"; }
