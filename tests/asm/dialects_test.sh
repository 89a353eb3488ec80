# Each row of dialects/cases.tsv gives its bytes in its dialect. With none, it gives the same bytes
# in silence, or a warning or an error that names the dialect.
source "$(dirname "$0")/../support/lib.sh"

while IFS=$'\t' read -r source dialect bytes plain; do
    path=$HERE/dialects/$source
    expect_status 0 sorc asm "$path" --dialect "$dialect" -o named.bin
    expect_equal "$source: $(hex named.bin)" "$source: ${bytes// /}"
    { echo "; sorc: --dialect $dialect" && cat "$path"; } >comment.asm
    expect_status 0 sorc asm comment.asm -o comment.bin
    expect_same comment.bin named.bin

    options=()
    [[ $dialect == mac ]] || grep -qiwE 'mvi|lda' "$path" && options=(--dialect intel)
    expect_status "$([[ $plain == error ]] && echo 1 || echo 0)" \
        sorc asm "$path" "${options[@]}" -o plain.bin
    if [[ $plain == same ]]; then
        expect_equal "$source: $(hex plain.bin)$(<stderr)" "$source: ${bytes// /}"
    else
        expect_contains stderr "$plain:"
        grep -qE -- "--dialect ([a-z0-9]+\|)*$dialect\b" stderr || fail "$source: $(<stderr)"
    fi
done < <(tail -n +2 "$HERE/dialects/cases.tsv")

# Each line of dialects/NAME.txt is a source, with ¦ between its lines, then => and the bytes that
# it gives in that dialect, less the 00s at both ends.
for table in "$HERE"/dialects/*.txt; do
    while IFS= read -r line; do
        [[ $line == '#'* && $line != *' => '* ]] && continue
        source=${line% => *} bytes=${line##* => }
        printf '%s\n' "${source//¦/$'\n'}" >line.asm
        if [[ $bytes == error:* ]]; then
            expect_error "${bytes#error: }" sorc asm line.asm --dialect "$(basename "$table" .txt)" -o line.bin
        else
            expect_status 0 sorc asm line.asm --dialect "$(basename "$table" .txt)" -o line.bin
            expect_equal "$source => $(hex line.bin | sed -E 's/^(00)*//; s/(00)*$//')" "$source => ${bytes// /}"
        fi
    done <"$table"
done

printf '; sorc: --dialect masm\n nop\n' >unknown.asm
expect_error 'unknown.asm:1:19: error: the dialect is one of zilog|' sorc asm unknown.asm -o unknown.bin

# M80 counts an ORG from the start of its segment, and takes NAME## for a name.
printf ' org 2\n dw $,other##\n aseg\n org 110h\nOTHER: ret\n' >segments.mac
expect_status 0 sorc asm segments.mac --dialect m80 --load 103h -o segments.bin
expect_equal "$(hex segments.bin)" 0501100100000000000000C9

printf ' .db 1\n .org 0\n .db 300\n' >again.asm
expect_status 0 sorc asm again.asm --dialect tasm -o again.bin
expect_contains stderr 'again.asm:2:2: warning: the bytes that follow replace earlier ones'
expect_status 0 sorc asm again.asm --dialect sjasmplus -o again.bin
expect_contains stderr 'replace earlier ones'
expect_contains stderr 'warning: 300 is cut to fit a byte'
