# Sourced by the checks of the source tree's shape.
source "$(dirname "$0")/../support/lib.sh"

# find_sources TEST...: the files that pass find's tests, from the current folder, which is the top
# of a tree. What is built is left out, and so is C that is for the Sorcerer.
find_sources() {
    find ./* \( -path ./build -o -path "./${BUILD#"$ROOT"/}" -o -name node_modules \
        -o -path ./sdk/c -o -path ./sdk/starters -o -path ./examples \) -prune -o \
        -type f \( "$@" \) -print | cut -c3- | LC_ALL=C sort
}

# write PATH LINE...: a file of a made-up tree.
write() {
    mkdir -p "${1%/*}"
    printf '%s\n' "${@:2}" >"$1"
}
