# Booting disks and folders, and what is said when that cannot be done.
source "$(dirname "$0")/../../support/lib.sh"
run() { sorc run --headless "$@"; }

echo 'some words' >a.txt
sorc asm "$HERE/copy.asm" -o copy.com
sorc pack copy.com a.txt -o x.dsk
cp x.dsk before.dsk
head -c 332640 /dev/zero >blank.dsk

for machine in '' '--pac none' '--ram 32' '--ram 56' '--disk-base 0DC00h' '--disk-base 4000h' \
    '--ram 56 --disk-base 0BC00h' --check; do
    expect_status 0 run x.dsk $machine --type 'COPY A.TXT\n'
    expect_contains stdout 'some words'
    expect_equal "$(cat stderr)" ''
done
# BASIC stays in the slot.
run x.dsk --dump memory >/dev/null
expect_equal "$(head -c $((0xE000)) memory | tail -c 8192 | hex)" "$(hex "$BUILD/basic.rom")"
expect_status 0 run x.dsk --file COPY.COM -- a.txt
expect_contains stdout 'some words'

# Four drives, of both kinds; a folder in the first gets our system.
mkdir folder
cp copy.com folder
expect_status 0 run --disk folder --disk blank.dsk --disk before.dsk --disk x.dsk --type 'COPY D:A.TXT\n'
expect_contains stdout 'some words'
expect_error 'no drive left' run x.dsk x.dsk x.dsk --disk x.dsk --disk folder

expect_status 0 run x.dsk --type 'COPY A.TXT B.TXT\n'
expect_contains stderr 'x.dsk: warning: what the machine wrote to drive A is not kept'
expect_error 'x.dsk' run x.dsk --dump x.dsk
chmod a-w x.dsk
expect_status 0 run x.dsk --write-disks --type 'COPY A.TXT B.TXT\n'
expect_contains stdout 'BDOS error on A'
expect_same x.dsk before.dsk
chmod u+w x.dsk
run x.dsk --write-disks --type 'COPY A.TXT B.TXT\n' >/dev/null
sorc pack x.dsk -o out/
expect_contains out/B.TXT 'some words'

expect_error 'blank.dsk: error: this disk cannot boot: it is blank' run blank.dsk
{ head -c 100 x.dsk && printf '\1\2\3' && tail -c +104 x.dsk; } >damaged.dsk
expect_error 'its first sector is damaged' run damaged.dsk
expect_error 'a multiple of 400h' run x.dsk --disk-base 0BD00h
expect_error 'would lie in the ROM-PAC' run x.dsk --disk-base 0DC00h --ram 48 --pac "$BUILD/basic.rom"
expect_error 'a boot ROM has 256 bytes' run x.dsk --boot-rom a.txt
expect_error 'drives that have disks' run x.dsk --protect B

# A program of one's own may work the controller.
printf ' org 100h\n jp 0BC00h\n' >boot.asm
expect_error 'nothing is recorded' run boot.asm --disk blank.dsk
expect_contains stderr '[-Wblank-disk]'
printf ' org 0BC00h\n ret\n' >over.asm
expect_error 'over the disk controller' run over.asm --disk x.dsk
cat >empty.asm <<'END'
        org 100h
        ld hl,0BE01h
        ld (hl),22h
wait:   IFDEF COUNT
        inc de
        ENDIF
        bit 5,(hl)
        jr z,wait
END
expect_error 'waits for drive C, which is empty' run empty.asm --disk x.dsk
expect_error 'waits for drive C, which is empty' run empty.asm -DCOUNT --disk x.dsk
expect_contains stderr '[-Wempty-drive]'

printf '%s\n' ' org 100h' ' ld hl,0BE00h' ' ld (hl),20h' ' ld (hl),61h' ' ld (hl),61h' ' ret' >hasty.asm
expect_status 0 run hasty.asm --disk x.dsk
expect_contains stderr 'hasty.asm:5'
expect_contains stderr 'the step is lost [-Woverrun]'

# Waiting for a sector is not idling, though it outlasts any other device's delay.
cat >sector.asm <<'END'
        org 100h
        ld hl,0BE00h
        ld (hl),20h
        ld b,200
flag:   bit 7,(hl)
        jr z,flag
        ld a,(hl)
        and 0Fh
        jr nz,flag
gap:    bit 7,(hl)
        jr nz,gap
        djnz flag
        ld a,'!'
        jp 0E00Ch
END
run sector.asm --disk x.dsk --until '!' >/dev/null

# This looks for a key as it works, as CP/M's utilities do. The next line must wait for the prompt.
cat >nosy.asm <<'END'
        org 100h
        ld b,200
look:   push bc
        ld c,11
        call 5
        or a
        ld c,1
        call nz,5
        ld b,0
        djnz $
        pop bc
        djnz look
        ret
END
sorc asm nosy.asm -o folder/nosy.com
expect_status 0 run --disk folder --type 'NOSY\nDIR\n'
expect_contains stdout 'A>DIR'
# So must the first, for a program that is started directly and is one for disks.
sed 's/ld b,200/ld c,25\n call 5\n &/; s/^ *ret$/ ld c,1\n call 5\n ld e,a\n inc e\n ld c,2\n jp 5/' nosy.asm >asks.asm
sorc asm asks.asm -o asks.com
expect_equal "$(run asks.com --type A)" AB
