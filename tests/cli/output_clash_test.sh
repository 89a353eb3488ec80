# Two outputs may share a stream, but not a file, by whatever way each reaches it.
source "$(dirname "$0")/../support/lib.sh"

echo ' ret' >a.asm
clash='two outputs cannot share one file'

# expect_error redirects standard output to the file `stdout`.
for stream in - /dev/stdout; do
    expect_error "$clash" sorc asm a.asm --format bin -o stdout -l $stream
    expect_error "$clash" sorc asm a.asm --format bin -o $stream -l stdout
    expect_error 'name the same file' sorc run a.asm --screenshot stdout --dump $stream
    expect_status 0 sorc asm a.asm -o a.bin -l $stream --sym $stream
    expect_contains stdout ret
done

ln -s new.bin link
expect_error "$clash" sorc asm a.asm -o new.bin -l link
[[ ! -e new.bin ]] || fail 'a failed command left a file'

expect_status 0 sorc asm a.asm --format bin -o /dev/null -l /dev/null
expect_status 0 sorc asm a.asm --format bin -o ./- -l -
expect_equal "$(hex ./-)" C9
