# The runner counts what was skipped, and fails if a test failed or none ran.
source "$(dirname "$0")/lib.sh"

echo 'exit 0' >passes.sh
echo 'exit 1' >fails.sh
echo "source '$HERE/lib.sh'; need_path NO_SUCH_REFERENCE" >skips.sh
runs() { expect_status "$1" bash "$HERE/run.sh" "${@:2}"; }

runs 0 passes.sh skips.sh skips.sh
expect_contains stdout '1 passed, 0 failed, 2 skipped'
runs 1 passes.sh fails.sh skips.sh
expect_contains stdout '1 passed, 1 failed, 1 skipped'
runs 1 skips.sh skips.sh
expect_contains stdout '0 passed, 0 failed, 2 skipped'
expect_contains stdout 'NO_SUCH_REFERENCE does not name a file'
expect_contains stderr 'no test ran'
runs 1
expect_contains stderr 'no test ran'
