# --compress, as a person uses it.
source "$(dirname "$0")/../support/lib.sh"

# program ORIGIN SIZE: it prints a word from its own end, and starts past its first byte.
program() {
    cat <<END
        INCLUDE "sorcerer.inc"
        ORG $1
        jp start
start:  ld hl,word
        jp MON_SEND_TEXT
        DS $2-(\$-$1)-9,0AAh
word:   DB "UNPACKED",0
        END start
END
}

runs() {
    expect_status 0 sorc run --headless --check "$@"
    expect_contains stdout UNPACKED
    expect_equal "$(<stderr)" ''
}

program 100h 12000 >game.asm
for format in tape wav hex rom; do
    expect_status 0 sorc asm game.asm --compress -o "game.$format"
    expect_equal "$(<stderr)" ''
    runs "game.$format"
done
(($(wc -c <game.tape) < 1000)) || fail 'the tape is no shorter'
expect_error 'does not fit in a ROM-PAC' sorc asm game.asm -o plain.rom
sorc asm game.asm -o plain.tape
sorc pack plain.tape --compress -o again.tape
expect_same again.tape game.tape
expect_status 0 sorc run --headless --pac none --tape game.wav --type 'LOG\nDU 100\n'
expect_contains stdout UNPACKED
expect_contains stdout C3

# Up against the Monitor's stack, and from the very bottom.
program 0 7F00h >full.asm
sorc asm full.asm --compress -o full.tape
runs full.tape

cat >hello.asm <<'END'
        ld de,word
        ld c,9
        jp 5
        DS 5000,0
word:   DB "UNPACKED$"
END
sorc asm hello.asm --compress -o hello.com
(($(wc -c <hello.com) < 220)) || fail 'the .com is no shorter'
runs hello.com
sorc pack hello.asm --compress --autorun -o hello.dsk
sorc pack hello.dsk --file HELLO.COM -o stored.com
cmp -n "$(wc -c <hello.com)" hello.com stored.com
expect_error 'to compress one, pick it with --file' sorc pack hello.dsk --compress -o files/
expect_status 0 sorc pack hello.com --compress -o other.dsk
expect_contains stderr '[-Wnot-compressed]'

# is_left REASON OUTPUT INPUT...: it says why, and writes just what it would have without.
is_left() {
    local reason=$1 output=$2
    shift 2
    sorc pack "$@" -o "plain-$output" 2>/dev/null
    expect_status 0 sorc pack "$@" --compress -o "$output"
    expect_contains stderr "this is left uncompressed: $reason"
    expect_same "$output" "plain-$output"
    expect_status 1 sorc pack "$@" --compress -Werror=not-compressed -o "strict-$output"
    [[ ! -e strict-$output ]] || fail 'a failed command wrote its output'
}

program 100h 40 >tiny.asm
is_left 'nothing would be saved' tiny.tape tiny.asm
is_left 'nothing would be saved' tiny.rom tiny.asm
program 7000h 0F60h >tight.asm
is_left 'there is no room to unpack it' tight.tape tight.asm
program 0C000h 4000 >pac.asm
is_left 'it runs in the ROM-PAC slot' pac.rom pac.asm
is_left 'the Monitor does not start a file of type D8' data.tape game.asm --type 0D8h
is_left 'it has no start address' nowhere.tape game.asm --go 0
echo '10 PRINT "HI"' >hi.bas
is_left 'it is a BASIC program' hi.tape hi.bas

# The file no longer shows where the program goes, so the warning is given for the program.
program 100h 9000h >large.asm
expect_status 0 sorc asm large.asm --compress -o large.tape
expect_contains stderr "would load over the Monitor's stack on a 32 KB machine"
runs large.tape
expect_status 0 sorc asm large.asm --compress -o large.rom
expect_contains stderr "would load over the Monitor's stack on a 32 KB machine"
runs large.rom
for file in large.tape large.rom; do
    expect_error 'to unpack itself this needs RAM up to 9' sorc run --headless "$file" --ram 32
done
# It is given once, though the file reaches the stack too. These bytes do not pack.
awk 'BEGIN { for (x = 1; n++ < 33000;) print " DB", (x = x * 16807 % 2147483647) % 256 }' >noise.inc
warns_once() {
    expect_status 0 sorc pack --compress "$@"
    expect_equal "$(grep -c over-stack stderr)" 1
}
printf ' ORG 100h\n INCLUDE "noise.inc"\n DS 2000,0\n' >noisy.asm
for format in tape ent z80bin; do
    warns_once noisy.asm --format $format -o noisy.$format
    expect_lacks stderr not-compressed
done
warns_once noisy.tape -o noisier.tape
expect_contains stderr 'it unpacks itself already'
# Here only the file does, as it also holds what is for the screen.
{ printf ' ORG 7C00h\n ret\n ORG 0F080h\n' && head -n 1500 noise.inc; } >screen.asm
warns_once screen.asm --ram 48 -o screen.tape
expect_lacks stderr not-compressed
is_left 'there is no room to unpack it' small.tape large.asm --ram 32
# A plain ROM-PAC shows its need too, by the copies that it begins with.
{ printf ' ORG 100h\n DB 1\n ORG 0FE00h\n DB 1\n' && program 9000h 100h; } >high.asm
sorc asm high.asm -o high.rom 2>/dev/null
runs high.rom
expect_error 'copies its program into RAM up to 90FF' sorc run --headless high.rom --ram 32
program 3000h 100h >low.asm
sorc asm low.asm -o low.rom 2>/dev/null
runs low.rom --ram 16
expect_error 'copies its program into RAM up to 30FF' sorc run --headless low.rom --ram 8
# Unpacking needs the stack, which a ROM-PAC's plain copier does not.
program 0B000h 1000h >top.asm
is_left 'there is no room to unpack it' top.rom top.asm

# The unpacker keeps the start address where the format cannot.
for format in bin com; do
    expect_status 0 sorc pack plain.tape --compress -o "kept.$format"
    ! grep -q 'go address' stderr || fail 'the start address is said to be lost'
done
runs kept.bin --load 100h
expect_status 0 sorc pack tiny.asm --compress -o tiny.com
expect_contains stderr 'the go address 0103'

is_left 'it unpacks itself already' twice.tape game.tape
printf ' ORG 100h\n ret\n ORG 7000h\n ret\n' >sparse.asm
is_left 'nothing would be saved' sparse.hex sparse.asm
{ cat plain.tape && head -c 600 game.asm && cat game.asm game.asm game.asm; } >loader.tape
is_left 'it has a loader of its own' own.tape loader.tape

# What is loaded but never started is never unpacked.
printf ' ORG 4000h\n DS 2000,1\n' >level.asm
sorc pack level.asm --go 0E003h -o level.tape
expect_status 0 sorc pack plain.tape level.tape large.asm --compress -Wno-over-stack -o three.tape
expect_contains stderr 'level.tape: warning: this is left uncompressed: it names no start'
expect_equal "$(wc -l <stderr)" 1
sorc pack level.asm --compress -o packed-level.tape
expect_error 'only the program that starts' sorc run --headless plain.tape packed-level.tape
runs game.tape level.tape
printf ' ORG 3000h\n DB 1\n' >near.asm
expect_error 'over near.asm' sorc run --headless game.tape near.asm

# CP/M cannot see that a compressed program is too large for it.
sed 's/DS 5000/DS 0B800h/' hello.asm >wide.asm
sorc asm wide.asm --compress -o wide.com
runs wide.com
expect_error 'to unpack itself this needs RAM' sorc run --headless wide.com --ram 48
expect_error 'to unpack itself this needs RAM' sorc run --headless wide.com --ram 48 --disk hello.dsk
sorc pack wide.asm --compress --autorun -o wide.dsk
expect_status 0 sorc run --headless wide.dsk
expect_contains stdout 'Not enough memory'
runs wide.dsk --ram 56
is_left 'there is no room to unpack it' narrow.com wide.asm --ram 48
sed 's/DS 5000/DS 0A0E0h/' hello.asm >snug.asm
is_left 'there is no room to unpack it' snug.com snug.asm

LC_ALL=C awk 'BEGIN { srand(1); for (i = 0; i < 12000; i++) printf "%c", 1 + int(rand() * 255) }' >noise.bin
printf ' ORG 100h\n ret\n INCBIN "noise.bin"\n DS 4000,0\n' >noisy.asm
expect_error 'even compressed, it is' sorc asm noisy.asm --compress -o noisy.rom
