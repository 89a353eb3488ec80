# Each kind of starter project runs, passes its test, and rebuilds only what changed.
source "$(dirname "$0")/../support/lib.sh"

for kind in asm basic mixed rompac $(command -v sdcc >/dev/null && echo c); do
    expect_status 0 sorc new --kind $kind "$kind projects/my game"
    (
        cd "$kind projects/my game"
        expect_equal "$(cat .gitignore)" /build/
        expect_status 0 make run
        expect_contains stdout 'my-game: '
        expect_equal "$(cat stderr)" ''
        expect_status 0 make test
        expect_status 0 make tape wav
        expect_equal "$(cat stderr)" ''
        make --question tape wav
        load='LOG\n' pac=none
        [[ $kind == basic || $kind == mixed ]] && load='CLOAD\nRUN\n' pac=$BUILD/basic.rom
        expect_status 0 sorc run --pac "$pac" --tape build/my-game.wav --type "$load" --until 'my-game: '
        touch -d '1 minute' my-game.[abc]*
        expect_status 1 make --question wav
    )
done

expect_status 0 sorc new --kind cpm 'a long name'
(
    cd 'a long name'
    expect_status 0 make run
    expect_status 0 make run
    expect_contains stdout 'a-long-name: run number 02'
    expect_equal "$(cat stderr)" ''
    expect_status 0 make test
    expect_status 0 make disk
    expect_equal "$(cat stderr)" ''
    make --question disk
    expect_status 0 make boot RUN_FLAGS="--until 'a-long-name: run number 01'"
)

# An included file counts too.
cd 'asm projects/my game'
: >extra.inc
sed -i '1a\ include "extra.inc"' my-game.asm
expect_status 0 make tape
touch -d '1 minute' extra.inc
expect_status 1 make --question tape

# The editor's build task finds the place in an error.
sed -i '2s/.*/ bogus 1/' my-game.asm
expect_status 2 make tape
pattern=$(sed -n 's/.*"regexp": "\(.*\)",/\1/p' .vscode/tasks.json | sed 's/\\\\/\\/g; q')
grep -qP "$pattern" stderr
cd "$SCRATCH"

# It never overwrites, and then writes nothing at all.
mkdir taken
echo mine >taken/Makefile
expect_error 'taken/Makefile: error: this is already there' sorc new taken
expect_equal "$(ls -A taken) $(cat taken/Makefile)" 'Makefile mine'
