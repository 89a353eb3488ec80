# sorc test --watch runs a round at each save, and at no other time.
source "$(dirname "$0")/../../support/lib.sh"
expect_error 'missing: error: cannot read' sorc test --watch missing

printf ' org 100h\n include "value.inc"\nstart: ld a,VALUE\n ret\n' >game.asm
echo 'VALUE equ 1' >value.inc
printf 'program game.asm\ntest "one"\ncall start\nexpect a == 1\n' >game.test
sorc test --watch --junit report.xml >log 2>&1 &
watcher=$!
at_exit "kill $watcher 2>/dev/null"

rounds=0
count_rounds() { grep -c 'waiting for a change' log || true; }
# next_round TEXT: the next round prints the text.
next_round() {
    rounds=$((rounds + 1))
    for _ in {1..600}; do
        (($(count_rounds) < rounds)) || break
        sleep 0.05
    done
    awk -v wanted=$rounds '/waiting for a change/ { done++; next } done == wanted - 1' log >round
    expect_contains round "$1"
}
# Saves in one step, so that no round sees half a file.
save() { cat >.new && mv .new "$1"; }

next_round '1 passed, 0 failed'
echo 'VALUE equ 2' | save value.inc
next_round 'expected a == 1, but it is 2'
expect_contains report.xml '<failure'
sed 's/== 1/== 2/' game.test | save game.test
next_round '1 passed, 0 failed'
expect_lacks report.xml '<failure'

echo ' include "later.inc"' | save value.inc
next_round 'later.inc'
sleep 1
expect_equal "$(count_rounds)" $rounds
echo 'VALUE equ 2' | save later.inc
next_round '1 passed, 0 failed'

mkdir more
printf 'program ../game.asm\ntest "two"\nexpect VALUE == 2\n' | save more/new.test
next_round '2 passed, 0 failed'
save game.asm <game.asm
next_round '2 passed, 0 failed'
rm more/new.test
next_round '1 passed, 0 failed'

# The shortest forms of --warn still mean it.
expect_status 0 sorc test --w error --wa no-long-line
