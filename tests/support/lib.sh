# Sourced by every test script. It moves to an empty scratch folder with `sorc` on the PATH, and
# stops the script at the first command that fails.
set -Eeuo pipefail
ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
HERE=$(cd "$(dirname "$0")" && pwd)
BUILD=${BUILD:-$ROOT/build}
PATH=$BUILD:$PATH:/usr/games
SCRATCH=$(mktemp -d)
unset SORC_MONITOR SORC_BASIC SORC_CHARGEN SORC_BOOT_ROM DISPLAY WAYLAND_DISPLAY MAKEFLAGS MAKELEVEL
# A sanitizer's finding must not pass for the status 1 that a test expects.
export ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99:print_stacktrace=1

cleanup_command=:
# at_exit COMMAND: runs it however the script ends.
at_exit() { cleanup_command="$1 || true; $cleanup_command"; }
trap 'eval "$cleanup_command"; cd /; rm -rf "$SCRATCH"' EXIT
trap 'echo "${BASH_SOURCE[0]##*/}:$LINENO: failed: $BASH_COMMAND" >&2' ERR
cd "$SCRATCH"

fail() {
    echo "${0##*/}:${BASH_LINENO[${#BASH_LINENO[@]} - 2]}: $*" >&2
    exit 1
}

skip() {
    echo "skipped: $*"
    exit 77
}

# need_program NAME...: skips the script unless each is installed.
need_program() {
    local name
    for name; do command -v "$name" >/dev/null || skip "$name is not installed"; done
}

# need_path VARIABLE...: skips the script unless each names a file or a folder.
need_path() {
    local name
    for name; do [[ -e ${!name:-} ]] || skip "$name does not name a file or a folder"; done
}

# expect_status N COMMAND...: leaves what it printed in the files `stdout` and `stderr`.
expect_status() {
    local wanted=$1 status=0
    shift
    "$@" >stdout 2>stderr || status=$?
    ((status == wanted)) || fail "'$*' exited $status, not $wanted: $(tail -n 20 stdout stderr)"
}

# expect_error TEXT COMMAND...: it exits 1, with TEXT in its messages.
expect_error() {
    local text=$1
    shift
    expect_status 1 "$@"
    expect_contains stderr "$text"
}

# expect_equal ACTUAL EXPECTED
expect_equal() { [[ $1 == "$2" ]] || fail "expected '$2', got '$1'"; }

# grep would take the lines of a text for alternatives.
file_holds() {
    if [[ $2 == *$'\n'* ]]; then [[ $(tr -d '\0' <"$1") == *"$2"* ]]; else grep -aqF -- "$2" "$1"; fi
}

# expect_contains FILE TEXT, expect_lacks FILE TEXT
expect_contains() { file_holds "$1" "$2" || fail "$1 lacks '$2': $(head -c 2000 "$1")"; }
expect_lacks() { [[ -e $1 ]] && ! file_holds "$1" "$2" || fail "$1 is missing or holds '$2'"; }

# expect_same ACTUAL_FILE EXPECTED_FILE
expect_same() { cmp -s "$1" "$2" || fail "$1 differs from $2: $(diff "$2" "$1" | head -n 30)"; }

# hex [FILE]: its bytes as one line of capital hex digits.
hex() { od -An -v -tx1 "$@" | tr -d ' \n' | tr a-f A-F; }

# unhex DIGITS: the bytes.
unhex() { printf "$(sed 's/ //g; s/../\\x&/g' <<<"$1")"; }
