# The server finds no fault in the examples, the starters or the firmware, whichever file is open.
source "$(dirname "$0")/../../support/lib.sh"

send() { printf 'Content-Length: %d\r\n\r\n%s' "${#1}" "$1"; }

# problems_of FILE: all that the server says with only that file open, and no folder given.
problems_of() {
    local text
    text=$(sed 's/[\\"]/\\&/g; s/\t/\\t/g; s/$/\\n/' "$1" | tr -d '\n')
    {
        send '{"jsonrpc":"2.0","id":1,"method":"initialize","params":{}}'
        send '{"jsonrpc":"2.0","method":"textDocument/didOpen","params":{"textDocument":{"uri":"file://'"$PWD/$1"'","text":"'"$text"'"}}}'
        send '{"jsonrpc":"2.0","id":2,"method":"shutdown"}'
    } | sorc lsp "${@:2}"
}

export LC_ALL=C
cp -R "$ROOT/examples" "$ROOT/firmware" .
for kind in asm basic mixed rompac cpm; do sorc new --kind $kind my_$kind >/dev/null; done
for file in $(find examples my_* firmware/monitor firmware/cpm -name '*.asm' -o -name '*.inc' -o -name '*.bas' -o -name '*.test'); do
    problems_of "$file" >said
    expect_contains said '"diagnostics":[]'
    expect_lacks said '"severity"'
done

# The command's own options are for a source that has no Makefile.
echo ' mvi a,LIVES' >alone.asm
problems_of alone.asm >said
expect_contains said '8080 mnemonic'
problems_of alone.asm --dialect intel -D LIVES=3 --stdio >said
expect_contains said '"diagnostics":[]'
