# Sourced by the tests of the statements for games.
source "$(dirname "${BASH_SOURCE[0]}")/../../support/lib.sh"
cp "$HERE/rig.asm" .
program_line='program rig.asm'

write_test() { printf '%s\n' "$program_line" 'test "t"' "$@" >t.test; }
# passes LINE...: with the checks and without, since the machine may run differently then.
passes() {
    write_test "$@"
    expect_status 0 sorc test t.test -Werror
    expect_status 0 sorc test t.test -Werror --no-check
}
# fails MESSAGE LINE...
fails() {
    write_test "${@:2}"
    expect_error "$1" sorc test t.test --cycles 20000000
}
