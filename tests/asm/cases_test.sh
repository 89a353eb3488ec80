# Each cases/NAME.asm gives the hex in NAME.bytes, or else fails, and says exactly what is in
# NAME.messages, or else nothing. A first line "; options: ..." gives options.
source "$(dirname "$0")/../support/lib.sh"
cd "$HERE/cases"

for source in *.asm; do
    name=${source%.asm} options=() bytes='' messages='' said='' status=0
    read -r first_line <"$source"
    [[ $first_line == '; options:'* ]] && read -ra options <<<"${first_line#*:}"
    [[ -e $name.bytes ]] && { read -rd '' bytes <"$name.bytes" || :; }
    [[ -e $name.messages ]] && { read -rd '' messages <"$name.messages" || :; }
    output=$SCRATCH/$name.bin
    sorc asm "$source" -o "$output" "${options[@]}" 2>"$SCRATCH/stderr" || status=$?
    read -rd '' said <"$SCRATCH/stderr" || :
    expect_equal "$name: $said" "$name: $messages"
    if [[ $bytes ]]; then
        made=$(od -An -v -tx1 "$output")
        made=${made^^}
        expect_equal "$name: $status ${made//[[:space:]]/}" "$name: 0 ${bytes//[[:space:]]/}"
    else
        [[ $status == 1 && $said && ! -e $output ]] || fail "$name did not fail cleanly"
    fi
done
