# Runs every command of the README and the tutorial, in a copy of the tree and with a home of its own.
source "$(dirname "$0")/../support/lib.sh"
has_sdcc=$(command -v sdcc || true)
web=${BUILD%/sanitize}/web
has_web=$(find "$web" -name player-yes.gz)

mkdir -p 'a clone/build' home/tools
for entry in "$ROOT"/* "$ROOT/.ci"; do
    [[ $entry == "$ROOT/build" ]] || cp -a "$entry" 'a clone'
done
(cd "$BUILD" && cp -a obj gen bootstrap libsorc.a sorc ./*.rom "$web" "$SCRATCH/a clone/build")
# A test installs no packages, and the README's `make test` must not run this one again.
printf '#!/bin/sh\n' | tee home/tools/sudo >home/tools/apt-get
chmod +x home/tools/*
export HOME=$SCRATCH/home ONLY=tests/common/ PATH=$SCRATCH/home/tools:${PATH#"$BUILD":}
unset BUILD PREFIX DESTDIR

# Prints the lines of a page's sh blocks. A block whose first line is a comment with a file's name
# becomes a command that writes that file. What needs a missing tool is left out.
commands_of() {
    awk -v folder="$SCRATCH" -v has_sdcc="$has_sdcc" -v has_web="$has_web" '
        /^## / { is_left_out = !has_sdcc && / in C$/ }
        is_left_out || !has_web && /^make web$/ { next }
        /^```/ { in_block = !in_block; is_shell = $0 == "```sh"; first = NR + 1; file = ""; next }
        in_block && is_shell { print }
        in_block && NR == first && /^(\/\/|;) [a-z]+\.[a-z]+$/ {
            file = folder "/block-" $2
            print "cp \"" file "\" " $2
        }
        file { print >file }' "$1"
}

# follow PAGE: runs those commands, and leaves what they printed in `printed`.
follow() {
    local command wanted status
    : >"$SCRATCH/printed"
    commands_of "$ROOT/$1" >"$SCRATCH/commands"
    while IFS= read -r command; do
        wanted=0 status=0
        [[ $command == *'# fails' ]] && wanted=1
        eval "$command" </dev/null >>"$SCRATCH/printed" 2>&1 || status=1
        ((status == wanted)) || fail "$1: '$command' did not end as it says: $(tail "$SCRATCH/printed")"
    done <"$SCRATCH/commands"
    cd "$SCRATCH"
}

cd 'a clone'
follow README.md
expect_contains printed 'Hello from the Sorcerer!'
expect_contains printed '5 passed, 0 failed'
expect_equal "$(command -v sorc)" "$HOME/.local/bin/sorc"
[[ -s 'a clone/game/build/game.wav' ]]
[[ ! $has_web || -s 'a clone/game/build/game.html' ]]

rm -rf 'a clone'
follow docs/tutorial.md
expect_contains printed '4 passed, 1 failed'
expect_contains printed '5 passed, 0 failed'
expect_contains printed 'FOUND - SHIP'
if [[ $has_sdcc ]]; then
    expect_contains printed '2 passed, 0 failed'
    expect_contains printed 'FOUND - CATCH'
fi
[[ ! $has_web || -s ship/build/ship.html ]]
expect_contains ship/old.asm MON_SEND_TEXT

# Each link between pages leads somewhere.
for page in "$ROOT/README.md" "$ROOT"/docs/*.md; do
    for link in $(grep -oE '\]\([^)#]+' "$page" | cut -c3- | grep -v '^https:'); do
        [[ -e ${page%/*}/$link ]] || fail "$page links to $link"
    done
done
