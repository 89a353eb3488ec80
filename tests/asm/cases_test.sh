# Each cases/NAME.asm gives the hex in NAME.bytes, or else fails, and says exactly what is in
# NAME.messages, or else nothing. A first line "; options: ..." gives options.
source "$(dirname "$0")/../support/lib.sh"
cp -r "$HERE/cases/." .

for source in *.asm; do
    name=${source%.asm}
    read -ra options < <(sed -n '1s/^; options://p' "$source"; echo)
    status=1
    [[ -e $name.bytes ]] && status=0
    [[ -e $name.messages ]] || : >"$name.messages"
    expect_status "$status" sorc asm "$source" -o "$name.bin" "${options[@]}"
    expect_same stderr "$name.messages"
    if ((status == 0)); then
        expect_equal "$name $(hex "$name.bin")" "$name $(tr -d ' \n' <"$name.bytes")"
    else
        [[ -s stderr && ! -e $name.bin ]] || fail "$name wrote its output, or said nothing"
    fi
done
