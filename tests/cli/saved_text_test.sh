# A source, a test script and a HEX file give the same result however they were saved.
source "$(dirname "$0")/../support/lib.sh"
need_program iconv

printf '; caf\xc3\xa9\n org 100h\ndouble: add a,a\n ret\n db "a b"\n' >clean.asm
printf 'program clean.asm\n; caf\xc3\xa9\ntest "it"\n call double with a=21\n expect a == 42\n' >clean.test
printf 'test "wrong"\n call double with a=2\n expect a == 5\n' >>clean.test
sorc asm clean.asm -o clean.hex

saved_as() {
    case $1 in
    crlf) sed 's/$/\r/' ;;
    cr) tr '\n' '\r' ;;
    mark) printf '\xef\xbb\xbf' && cat ;;
    UTF-16 | UTF-16BE | LATIN1) iconv -f UTF-8 -t "$1" ;;
    ctrl-z) cat && printf '\x1a\x1arubbish' ;;
    spaced) sed 's/$/ \t\n/' ;;
    unended) head -c -1 ;;
    no-break) sed '/"a b"/!s/ /\xc2\xa0/g' ;;
    esac
}
for way in crlf cr mark UTF-16 UTF-16BE LATIN1 ctrl-z spaced unended no-break; do
    for kind in asm hex test; do saved_as $way <clean.$kind >$way.$kind; done
    for kind in asm hex; do
        expect_status 0 sorc pack $way.$kind --format hex -o -
        expect_same stdout clean.hex
    done
    expect_status 1 sorc test $way.test
    expect_equal "$(xargs <stdout)" "ok $way.test: it FAIL $way.test: wrong 1 passed, 1 failed"
done
