# What `make setup` asks apt for, on a stand-in for a new Debian machine.
source "$(dirname "$0")/../support/lib.sh"

mkdir tools
stand_in() {
    printf '#!/bin/sh\n%s\n' "$2" >"tools/$1"
    chmod +x "tools/$1"
}
stand_in uname 'echo Linux'
stand_in id 'echo 0'
stand_in dpkg-query 'cat installed'
stand_in apt-get 'printf "%s\n" "$@" >>asked'
setup() {
    : >asked
    PATH=$PWD/tools:$PATH sh "$ROOT/.ci/setup" >said
}

# The manual promises the tools for C and for web pages. The peers and linters are not wanted.
echo 'installed flex, ' >installed
setup
for package in bison sdcc clang lld wasi-libc; do
    grep -qx "$package" asked || fail "$package is not installed"
done
! grep -x -e flex -e mame -e clang-tidy asked || fail 'those are not needed'

# The second time, there is nothing to do.
sed 's/.*/installed &, /' asked >>installed
setup
expect_equal "$(cat asked said)" ''

# With neither apt nor SDCC, it names SDCC once, whether or not the rest is there.
rm tools/apt-get tools/dpkg-query
shell=$(command -v sh)
names_sdcc_once() {
    expect_status "$1" env PATH="$PWD/tools" "$shell" "$ROOT/.ci/setup"
    expect_equal "$(grep -ci sdcc stderr)" 1
}
names_sdcc_once 1
for tool in cc flex bison pkg-config; do stand_in $tool :; done
names_sdcc_once 0
stand_in uname 'echo Darwin'
for status in 0 1; do
    stand_in brew "exit $status"
    names_sdcc_once $status
done
