# Watchpoints and checks stop a long `continue` at the very instruction, forward and back.
source "$(dirname "$0")/../../support/lib.sh"

cat >loop.asm <<'END'
        org 100h
start:  ld hl,2000h
fill:   ld (hl),h
        call look
        inc hl
        ld a,h
        cp 30h
        jr nz,fill
        out (0FFh),a
        ld a,(4000h)
        halt
look:   ld a,(hl)
        ret
        org 2000h
        ds 1000h,1
END
for check in '' --check; do
    sorc debug --batch $check loop.asm -e 'watch 2800h' -e 'rwatch 2900h' -e 'watch port 0FFh' \
        -e continue -e continue -e continue -e continue \
        -e reverse-continue -e reverse-continue -e reverse-continue >output 2>&1 || true
    expect_contains output '2800 goes from 1 ($01) to 40 ($28) in fill at loop.asm:3'
    expect_contains output '2900 is read as 41 ($29) in look at loop.asm:12'
    expect_contains output 'port FF is sent 48 ($30) in fill+10 at loop.asm:9'
    expect_equal "$(sed -n 's/^Just before that, in \([^ ]*\) .*/\1/p' output | xargs)" 'fill+10 look fill'
done
expect_contains output 'loop.asm:10: error: the instruction at 010F (fill+12) reads 4000'
