# The firmware's and the examples' own test scripts, under the run-time checks.
source "$(dirname "$0")/../support/lib.sh"
expect_status 0 sorc test --quiet "$HERE" "$ROOT"/examples/*.test
