# Whatever is in a file's name or in a source stays text, in every output.
source "$(dirname "$0")/../support/lib.sh"

odd=$'x\e[2J\r\nend_of_record\n<&"%s'
shown='x{$1B}[2J{$0D}{$0A}end_of_record{$0A}<&"%s'
mkdir "$odd"
cd "$odd"
printf ' org 100h\nstart: call part ; \e[2J\a\n ret\n include "p\e.inc"\n' >"$odd.asm"
printf 'part: or a\n ret z\n ret\n' >$'p\e.inc'
printf '10 PRINT "\e[2J":REM \a\n' >"$odd.bas"
ln -s "$odd.asm" plain.asm
printf 'program plain.asm\ntest "a\e[2J"\n call start\n expect 0\n' >"$odd.test"

# is_text FILE...: none holds a control code, or a line that the name made.
is_text() {
    local file
    for file; do
        [[ -e $file ]] || fail "$file is missing"
        ! LC_ALL=C grep -qa $'[\x01-\x08\x0b-\x1f]\\|^<&' "$file" || fail "$file is not plain text: $(cat -v "$file")"
    done
}
# tells STATUS TEXT ARGUMENT...: sorc prints only text, and TEXT among it.
tells() {
    expect_status "$1" sorc "${@:3}"
    cat stdout stderr >both
    is_text both
    expect_contains both "$2"
}

tells 0 "$shown.asm:2" run "$odd.asm" --profile --trace trace --callgrind callgrind
tells 0 "$shown.bas:1" run "$odd.bas" --profile --trace basic-trace
tells 0 "$shown.asm" asm "$odd.asm" -o "$odd.tape" -l - --sym symbols
expect_contains both '; {$1B}[2J{$07}'
expect_contains both 'p{$1B}.inc:1'
tells 0 '{$1B}' info "$odd.tape"
tells 0 'org 0100h' list "$odd.tape"
tells 0 '{$1B}[2J' basic "$odd.bas" --list --xref
tells 0 "$shown.asm:2" debug --batch --echo "$odd.asm" -e list -e 'break part' -e continue -e backtrace \
    -e 'info breakpoints' -e disassemble
tells 1 "$shown.test" test "$odd.test" --junit junit --coverage lcov
tells 0 "'$shown', named 'x" new "$odd"
tells 0 "$shown" run "$odd.tape" --file 1 --file "$odd" --file 1
tells 2 "$shown" run --ram "$odd"
tells 2 "$shown" "$odd"
is_text trace basic-trace callgrind symbols junit lcov
expect_contains trace "$shown.asm:2"
expect_contains callgrind "cmd: $shown.asm"
expect_contains junit 'end_of_record{$0A}&#60;&#38;&#34;%s.test'
expect_equal "$(grep -c '^end_of_record$' lcov)" "$(grep -c '^SF:' lcov)"

# A name that is not UTF-8 still leads the coverage tools to its file.
cd "$SCRATCH"
if mkdir $'caf\xe9' 2>/dev/null; then
    echo 'start: ret' >$'caf\xe9/a.asm'
    printf 'program a.asm\ntest "it"\n call start\n expect 1\n' >$'caf\xe9/a.test'
    expect_status 0 sorc test $'caf\xe9' --coverage lcov
    [[ -e $(LC_ALL=C sed -n 's/^SF://p' lcov) ]]
fi
