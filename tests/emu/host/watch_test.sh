# --watch, with each way that an editor saves.
source "$(dirname "$0")/../../support/lib.sh"
source "$ROOT/tests/support/live.sh"

mkdir lib
cat >main.asm <<'END'
        ORG 100h
        ld hl,text
        jp 0E1BAh
text:   INCLUDE "lib/text.inc"
        DB 13,0
END
saying() { echo " DB '$1'"; }

# It waits even for a program that has never built, and for a file that is not there yet.
start_run --headless --watch main.asm --type 'DU 100\n' --dump memory
await holds log 'main.asm:4:'
saying created >lib/text.inc
await holds out created
await holds out '0100:  21'

saying rewritten >lib/text.inc
await holds out rewritten

saying renamed >lib/new && mv lib/new lib/text.inc
await holds out renamed

# A save that keeps the size and the time.
saying RENAMED >lib/new && touch -r lib/text.inc lib/new && mv lib/new lib/text.inc
await holds out RENAMED

rm lib/text.inc
saying linked >elsewhere.inc
ln -s ../elsewhere.inc lib/text.inc
await holds out linked
saying 'through the link' >elsewhere.inc
await holds out 'through the link'

# A program that builds but cannot load is an error too, and the old one stays in memory.
sed 's/ORG 100h/ORG 0E000h/' main.asm >new && mv new main.asm
await holds log "over the Monitor's ROM"
kill -INT "$run"
expect_end 130
expect_contains memory 'through the link'

expect_error 'absent.asm: error: cannot read' sorc run --headless --watch absent.asm

# An include that arrives with a later save is an input like any other.
printf ' ORG 100h\n ld hl,text\n jp 0E1BAh\ntext: DB "one",0\n' >main.asm
saying two >late.inc
start_run --headless --watch main.asm --until two --dump late.inc
await holds log 'stopped without showing'
printf ' ORG 100h\n ld hl,text\n jp 0E1BAh\ntext: INCLUDE "late.inc"\n DB 0\n' >main.asm
expect_end 1
expect_contains log 'would replace the input'
expect_equal "$(cat late.inc)" " DB 'two'"
