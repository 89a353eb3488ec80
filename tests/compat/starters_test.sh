# Each project that a release's `sorc new` wrote works through its own Makefile.
source "$(dirname "$0")/lib.sh"

check_starters() {
    local kind file count=0
    for kind in $(old_sorc help new | sed -n 's/.*--kind \([a-z]*|[a-z|]*\).*/\1/p' | tr '|' ' '); do
        expect_status 0 old_sorc new --kind "$kind" "$kind/game"
        cp -R "$kind/game" "$kind/old"
        expect_status 0 make -C "$kind/old" SORC="'$release/build/sorc'" tape wav
        (
            cd "$kind/game"
            expect_status 0 make run
            expect_contains stdout 'game: '
            expect_status 0 make test
            expect_status 0 make tape wav
            expect_same stderr /dev/null
            make --silent --question tape wav
            for file in ../old/build/*; do expect_same "build/${file##*/}" "$file"; done
        )
        count=$((count + 1))
    done
    expect_some $count 'starter projects'
}
for_each_release check_starters
