# Help, wrong usage and man pages.
source "$(dirname "$0")/../support/lib.sh"

expect_status 0 sorc --version
grep -qxE 'sorc [0-9]+\.[0-9]+\.[0-9]+' stdout
expect_status 2 sorc
expect_status 2 sorc frobnicate
expect_contains stderr "unknown command 'frobnicate'"

sorc --help >overview
for command in asm basic pack info list run test debug new; do
    expect_contains overview "  $command "
    expect_status 0 sorc $command --help
    sed -n '/^Examples:/,$p' stdout | grep -q "sorc $command"
    expect_equal "$(awk 'length > 100' stdout)" ''
    expect_status 0 sorc help --man $command
    expect_contains stdout "sorc\\-$command \\- "
    expect_status 2 sorc $command --frobnicate
    expect_contains stderr "unknown option '--frobnicate' (see 'sorc $command --help')"
done

usage() { expect_status 2 sorc "${@:2}" && expect_contains stderr "$1"; }
usage 'usage: sorc list FILE' list
usage "'b' is one argument too many" list a b
usage '--ram takes 8|16|32|48|56' run --ram 64
usage '--cycles needs a value' run --cycles
usage '--go takes a number from 0 to 65535' run --go 10000h
usage '--screen takes no value' run --screen=yes
expect_error 'standard output: error: cannot write' sh -c 'sorc --help >/dev/full'
