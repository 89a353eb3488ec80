# Sourced by the tests of C.
source "$(dirname "${BASH_SOURCE[0]}")/../../support/lib.sh"

# SDCC's temporary folders come here, so that a test can see that none is left.
mkdir temporary
export TMPDIR=$SCRATCH/temporary
expect_no_litter() { expect_equal "$(ls -A "$TMPDIR")" ''; }

# prints EXPECTED ARGUMENT...: `sorc run` shows that before the prompt, and has no complaint.
prints() {
    local expected=$1
    shift
    expect_status 0 sorc run --headless --check "$@"
    expect_same stderr /dev/null
    expect_equal "$(sed '/^>$/d; /^$/d' stdout)" "$expected"
}
