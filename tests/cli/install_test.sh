# make install, uninstall and dist, with the program already built.
source "$(dirname "$0")/../support/lib.sh"
in_tree() { make -s -C "$ROOT" BUILD="${BUILD#"$ROOT"/}" "$@" >/dev/null; }

in_tree install DESTDIR="$PWD/stage root" PREFIX="/opt/my tools"
prefix="$PWD/stage root/opt/my tools"
for file in man/man1/sorc.1 man/man1/sorc-run.1 bash-completion/completions/sorc sorc/basic.rom sorc/boot.rom \
    zsh/site-functions/_sorc fish/vendor_completions.d/sorc.fish sorc/sorcerer.inc \
    doc/sorc/docs/tutorial.md vim/vimfiles/pack/sorc/start/sorc/syntax/sorcasm.vim; do
    [[ -s $prefix/share/$file ]] || fail "$file was not installed"
done
expect_status 0 "$prefix/bin/sorc" run "$prefix/share/sorc/examples/hello.asm"
expect_contains stdout 'Hello from the Sorcerer!'
in_tree uninstall DESTDIR="$PWD/stage root" PREFIX="/opt/my tools"
expect_equal "$(find 'stage root' -type f)" ''

in_tree dist
version=$(sorc --version | cut -d' ' -f2)
tar xzf "$BUILD/sorc-$version.tar.gz"
expect_equal "$(diff -rq --exclude=build --exclude=.git "sorc-$version" "$ROOT" | grep -v "^Only in $ROOT: " || true)" ''
make -n -C "sorc-$version" install >/dev/null
