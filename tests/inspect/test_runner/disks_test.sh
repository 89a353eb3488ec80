# Disks on the `program` line, the `disk` line, and `expect file`.
source "$(dirname "$0")/../../support/lib.sh"

mkdir -p suite/other
cd suite
sorc asm "$ROOT/tests/emu/devices/copy.asm" -o copy.com --sym copy.sym
printf 'one\r\ntwo\r\n' >a.txt
printf 'three' >other/a.txt
unhex 001A0D02 >bytes.dat
sorc pack copy.com a.txt -o x.dsk
head -c 400000 /dev/zero >huge.dat
cd ..
cat >suite/good.test <<'END'
program copy.com --symbols copy.sym -- a.txt b.txt
test "a copy"
    expect not file "B.TXT"
    run
    expect file "b.txt" == "one\ntwo\n"
    expect file "A:B.TXT" "two"
    expect not file "B.TXT" "three"
    expect not file "B.TXT" == "one\n"
test "the disk is fresh again"
    cases n
    case 1
    case 2
    case 3
    expect not file "B.TXT"
    run
    expect file "B.TXT"
test "another disk"
    disk other
    run
    expect file "B.TXT" == "three"
test "bytes"
    expect file "BYTES.DAT" == 0, 1Ah, 0Dh, 2
    expect file "BYTES.DAT" 0Dh, 2
    expect not file "BYTES.DAT" == 0, 1Ah, 0Dh, 3
    expect not file "BYTES.DAT" == 0, 1Ah, 0Dh
    expect not file "BYTES.DAT" == 0
    expect not file "COPY.COM" == 21h

program x.dsk --disk other --protect A
test "a disk boots"
    disk x.dsk D
    type "COPY D:A.TXT B:C\nCOPY B:C\n"
    run
    expect transcript "one\ntwo"
    expect file "B:C" "one"
END
before=$(cksum suite/*.* suite/other/*)
expect_status 0 sorc test suite --jobs 4
expect_contains stdout '0 failed'
expect_equal "$(cat stderr)" ''
expect_equal "$(cksum suite/*.* suite/other/*)" "$before"

# fails PROGRAM LINE MESSAGE
fails() {
    printf 'program %s\ntest "it"\n %s\n expect 1\n' "$1" "$2" >suite/bad.test
    expect_error "$3" sorc test suite/bad.test
}
fails copy.com 'expect file "A.TXT" == "one\n2\n"' 'expected the file A.TXT == "one\n2\n", but it is "one\ntwo\n"'
fails copy.com 'expect file "BYTES.DAT" == 0, 1' 'but it is 00 1A 0D 02 1A'
fails copy.com 'expect file "C.TXT"' 'there is none'
fails copy.com 'expect not file "C.TXT" "x"' 'there is no file C.TXT'
fails copy.com 'expect file "A.TXT" ""' 'cannot fail'
fails copy.com 'expect file "B:A.TXT"' 'drive B is empty'
fails copy.com 'expect file "MUCH TOO LONG"' "a file's name is"
fails copy.com 'disk x.dsk E' 'the drive is A, B, C or D'
fails copy.com 'disk none.dsk' 'none.dsk'
fails '' 'disk x.dsk' 'has no drives'
fails 'copy.com -Werror -- huge.dat' run 'this was left out'
fails 'copy.com -Werror --write-disks' run '--write-disks has no effect'

# The time spent on a disk counts a tenth towards the default limit, but in full towards a given one.
cat >suite/poll.asm <<'END'
        org 100h
        ld hl,0BE00h
        ld (hl),20h
        ld bc,20000             ; sectors, or 250 seconds
flag:   bit 7,(hl)
        jr z,flag
gap:    bit 7,(hl)
        jr nz,gap
        dec bc
        ld a,b
        or c
        jr nz,flag
        halt
END
printf 'program poll.asm --disk x.dsk\ntest "it"\n uncheck\n run\n expect cycles > 500000000\n' >suite/slow.test
expect_status 0 sorc test suite/slow.test
expect_error 'still running' sorc test suite/slow.test --cycles 500000000
