# `sorc test` finds the scripts in a folder in order of name.
source "$(dirname "$0")/../support/lib.sh"

# Hidden names and links to folders are passed over, unless they are what is asked for.
mkdir -p tree/b tree/.hidden
for path in tree/{c,D,b/x,a,.hidden/x,.dot}.test; do
    printf 'program\ntest "it"\n expect 1 == 1\n' >"$path"
done
ln -s .. tree/b/loop
ln -s tree link
found() { sorc test "$@" | sed -n 's/^ok *\(.*\)\.test: it/\1/p' | xargs; }
expect_equal "$(found tree/)" 'tree/D tree/a tree/b/x tree/c'
expect_equal "$(found link)" 'link/D link/a link/b/x link/c'
expect_equal "$(cd tree && found)" 'D a b/x c'
expect_equal "$(found tree/.hidden)" tree/.hidden/x
expect_error 'missing: error: cannot read' sorc test ./missing

deepest=deep$(printf '/d%.0s' {1..100})
mkdir -p "$deepest"
cp tree/a.test "$deepest"
expect_equal "$(found deep)" "$deepest/a"
mkdir "$deepest/d"
expect_error "$deepest/d: error: this folder lies deeper than the limit of 100" sorc test deep
