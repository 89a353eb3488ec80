# Sourced by the checks against releases. `sorc` is the new program.
source "$(dirname "$0")/../support/lib.sh"
[[ ${RELEASES:-} ]] || skip 'RELEASES is not set; `make compat` sets it'

# for_each_release FUNCTION: calls it in an empty folder, with the release's tree as $release.
for_each_release() {
    local commit
    for commit in $RELEASES; do
        release=$BUILD/releases/$commit
        cd "$(mktemp -d "$SCRATCH/XXXXXX")"
        printf '%s: ' "$commit"
        "$1"
    done
}

old_sorc() { "$release/build/sorc" "$@"; }

# expect_some COUNT THINGS: reports how many were checked, which must not be none.
expect_some() {
    (($1 > 0)) || fail "found no $2"
    echo "$1 $2"
}
