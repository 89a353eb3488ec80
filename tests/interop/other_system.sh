# Sourced by the scripts that build sorc for another C library or processor.
source "$(dirname "$0")/../support/lib.sh"

# build_for NAME COMPILER [SETTING...]: builds strictly into build/NAME, and sets $built to sorc there.
build_for() {
    expect_status 0 make -C "$ROOT" BUILD="${BUILD#"$ROOT"/}/$1" CC="$2" HOST_CC=cc CFLAGS=-O2 \
        STRICT=1 "${@:3}"
    built=$BUILD/$1/sorc
}

# check_examples COMMAND...: that command, which runs $built, does what this machine's sorc does.
check_examples() {
    local source
    expect_status 0 "$@" test "$ROOT"/examples/*.test
    grep -E '^[1-9][0-9]* passed, 0 failed' stdout
    expect_status 1 "$@" test "$ROOT/examples/debugging"
    for source in siege.asm primes.bas; do
        expect_status 0 "$@" pack "$ROOT/examples/$source" -o there.snp
        expect_status 0 sorc pack "$ROOT/examples/$source" -o here.snp
        expect_same there.snp here.snp
    done
}

# check_under_qemu QEMU TARGET: the same, with the C library of that cross compiler.
check_under_qemu() { check_examples "$1" -L "/usr/$2" -E "LD_LIBRARY_PATH=/usr/$2/lib" "$built"; }
