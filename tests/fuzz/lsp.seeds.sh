source "$(dirname "$0")/../support/lib.sh"
rest='10 a=1:gosub @b:poke {low start},a\n20 dim c$(2):if a then 10\n@b: cls:return\n\f'
rest+='program game.bas --with code.asm\ntest "a"\n cases n\n case start\n call start.x with a=n\n expect variable c$(a) == "x"\n\f'
rest+='F := -D X=1\nall: $(wildcard *.asm)\n\t$(SORC) asm $< $(F) -o $@\n'
number=0
while IFS= read -r source; do
    printf "%b\\f$rest" "$source" >"$SEEDS/sources$((++number))"
done <<'END'
 include "sorcerer.inc"\nstart: call MON_VIDEO\n.x: jr nz,.x\n if 0\n jp start.x\n endif\n ld bc,de\n jp strat\n db 1,"a"\n
put macro a1,b1=2\n local skip\nskip: ld a,a1&b1\n.w: djnz .w\n endm\nstart: put start\n.x: rept 2,n\n db n\n endr\n define d start\n dw d\n1: jr 1b\n
 module m\ns struct\nf db 0\n ends\ni: s 1\n ld a,(i.f)\n endmodule\n proc\n local p\np: jr p\n endp\nstart: public start\n.x: ldir\n
start: nop\n.x: nop\nm macro n\n jp sta&n\n dw st ## n,n.x\n endm\n if 0\n m rt\n irp i,<1>\n dw start&i\n endm\n endif\n
END
for source in "$ROOT"/tests/asm/cases/*.asm; do
    { head -n 24 "$source" | tr -d '/\\' | sed 's/\.\.*/./g' && printf "\\f$rest"; } >"$SEEDS/${source##*/}"
done

send() { printf 'Content-Length: %d\r\n\r\n%s' "${#1}" "$1"; }
about='"textDocument":{"uri":"untitled:a"' at='{"line":0,"character":7}'
{
    send '{"jsonrpc":"2.0","id":1,"method":"initialize","params":{"capabilities":{}}}'
    send '{"jsonrpc":"2.0","method":"textDocument/didOpen","params":{'"$about"',"languageId":"sorcasm","version":1,"text":"x1: jp x1"}}}'
    send '{"jsonrpc":"2.0","method":"textDocument/didChange","params":{'"$about"',"version":2},"contentChanges":[{"range":{"start":'"$at"',"end":'"$at"'},"text":"1+"}]}}'
    send '{"jsonrpc":"2.0","id":"a","method":"textDocument/rename","params":{'"$about"'},"position":'"$at"',"newName":"y"}}'
    send '{"jsonrpc":"2.0","id":3,"method":"workspace/executeCommand","params":{"command":"sorc.renumber","arguments":["untitled:a",1,2]}}'
    send '{"jsonrpc":"2.0","method":"$/cancelRequest","params":{"id":3}}'
    send '{"jsonrpc":"2.0","id":4,"method":"shutdown"}'
    send '{"jsonrpc":"2.0","method":"exit"}'
} >"$SEEDS/pipe"
