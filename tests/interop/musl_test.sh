# sorc builds with the musl C library, and passes the examples' tests there.
source "$(dirname "$0")/other_system.sh"
need_program musl-gcc script

build_for musl musl-gcc PKG_CONFIG=false
check_examples "$built"

# That build saw no other library's headers, so each feature that needs one says what to install.
cp "$ROOT/examples/hello.asm" .
sorc pack hello.asm -o hello.wav
expect_error 'built without libsndfile' "$built" info hello.wav
expect_error 'built without libsndfile' "$built" pack hello.asm -o new.wav
expect_error 'built without libpng' "$built" run hello.asm --screenshot new.png
[[ ! -e new.wav && ! -e new.png ]] || fail 'a failed command left a file'
expect_error 'built without SDL2' "$built" run hello.asm --window
in_terminal() { script -qec "'$built' $1" /dev/null <<<"${2:-}"; }
expect_status 1 in_terminal 'run hello.asm --terminal'
expect_contains stdout 'built without ncursesw'
expect_status 0 in_terminal 'debug hello.asm' $'print 6*7\nquit'
expect_contains stdout 'built without libedit'
expect_contains stdout 42
