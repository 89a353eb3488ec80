# sorc asm: its other outputs, its inputs as people save them, and what a failure leaves behind.
source "$(dirname "$0")/../support/lib.sh"

mkdir 'my lib'
cat >game.asm <<'END'
        include "sorcerer.inc"
        include "wait.inc"
        org 100h
COUNT   equ LAST+1              ; naïve
Start:  ld b,COUNT
.loop:  call MON_VIDEO
        wait
        djnz .loop
        ret z
Text:   db "Hello",0
        ds 20
LAST    equ 2
END
printf 'wait    macro\n        bit 0,(ix+1)\n        endm\n' >'my lib/wait.inc'
bytes=0603CD1BE0DDCB014610F7C848656C6C6F00$(printf '00%.0s' {1..20})

sorc asm game.asm -I 'my lib' -o game.bin -l game.lst --sym game.sym -MD
expect_equal "$(hex game.bin)" "$bytes"
sed 's/sorcerer.inc:[0-9]*/sorcerer.inc:N/' game.lst >listing
expect_same listing "$HERE/game.lst"
expect_equal "$(<game.d)" 'game.bin: game.asm my\ lib/wait.inc
my\ lib/wait.inc:'
expect_contains game.sym $'Start.loop:\tEQU 0102h'
printf '\tinclude "game.sym"\n\tdw Start.loop, Text\n' >user.asm
sorc asm user.asm -o user.bin --deps user.deps
expect_equal "$(hex user.bin)" 02010C01
expect_contains user.deps 'user.bin: user.asm game.sym'

printf 'here:\tjp here\n' >floating.asm
sorc asm floating.asm -o floating.com
expect_equal "$(hex floating.com)" C30001
sorc asm floating.asm -o floating.bin --load 2000h
expect_equal "$(hex floating.bin)" C30020
printf '\torg 100h\nhere:\tjp here\n' >fixed.asm
sorc asm fixed.asm -o fixed.tape --load 2000h --go 2001h --name FIX --type 1
hex fixed.tape >tape
expect_contains tape 46495820205501030000200120
expect_contains tape C30001
sorc list fixed.asm --load 2000h >moved
expect_contains moved 'org 2000h'

named() { sorc asm fixed.asm -o named.tape --name "$1" && hex named.tape >tape && expect_contains tape "01$2"; }
named 'A♥{$C0}{$00}' 4199C0002055
named '♥♥♥♥♥♥' 999999999955 2>stderr
expect_contains stderr "becomes '♥♥♥♥♥' [-Wlong-name]"
expect_error "no character 'é'" sorc asm fixed.asm -o named.tape --name café

same_bytes() {
    cat >copy.asm
    sorc asm copy.asm -I 'my lib' -o copy.bin 2>stderr
    expect_equal "$(hex copy.bin)$(<stderr)" "$bytes"
}
sed 's/$/\r/' game.asm | same_bytes
tr '\n' '\r' <game.asm | same_bytes
{ printf '\xEF\xBB\xBF' && cat game.asm; } | same_bytes
{ sed 's/$/\r/' game.asm && printf '\x1A\x1Aold text'; } | same_bytes
sed 's/$/\r/' game.asm | iconv -f UTF-8 -t UTF-16 | same_bytes
iconv -f UTF-8 -t UTF-16BE game.asm | same_bytes
iconv -f UTF-8 -t LATIN1 game.asm | same_bytes
sed 's/^[^"]*/\U&/' game.asm | same_bytes
sed 's/^[^"]*/\L&/' game.asm | same_bytes
sed 's/  /\xC2\xA0/g; s/$/ \n\f/' game.asm | same_bytes
head -c -1 game.asm | same_bytes

# Any bytes come back through a listing.
unhex "$(awk 'BEGIN { for (x = 1; n++ < 3000;) printf "%02X", (x = x * 75 % 65537) % 256 }')" >noise.bin
sorc list noise.bin --load 100h >noise.asm
sorc asm noise.asm -o again.bin -Werror
expect_same again.bin noise.bin

# A failure leaves every earlier output as it was.
cp game.lst listing
: >empty.asm
printf '\tnop\n\0\1\2' >binary.asm
printf '\tinclude "binary.asm"\n' >includes_binary.asm
echo ' bad' >bad.asm
fails() {
    expect_error "$1" sorc asm "${@:2}"
    expect_equal "$(hex game.bin)" "$bytes"
    expect_same game.lst listing
}
fails 'missing.asm: error: cannot read' missing.asm -o game.bin -l game.lst
fails 'empty.asm: error: the source has no instructions or data' empty.asm -o game.bin -l game.lst
fails 'binary.asm:2: error: not a text file' binary.asm -o game.bin -l game.lst
fails 'includes_binary.asm:1:10: error: binary.asm: not a text file' includes_binary.asm -o game.bin
fails 'bad.asm:1:2: error:' bad.asm -o game.bin -l game.lst
echo '10 PRINT "HI"' | tee hi.bas >hi.txt
fails "hi.bas: error: a .bas file is BASIC" hi.bas -o game.bin
expect_equal "$(wc -l <stderr)" 1
fails "hi.txt: note: this looks like BASIC" hi.txt -o game.bin
fails '"": error: cannot read' '' -o game.bin
fails '<command line>:1:7: error:' user.asm -D X=, -o game.bin
fails 'No space left' user.asm -o game.bin -l /dev/full
fails 'No space left' user.asm -o /dev/full --format bin -l game.lst
fails 'two outputs cannot share one file' user.asm -o game.bin -l ./game.bin
fails 'two outputs cannot share one file' user.asm -o game.bin -l new.txt --sym ./new.txt
cp game.sym symbols
fails 'game.sym: error:' user.asm -o game.bin --sym game.sym
expect_same game.sym symbols
expect_status 2 sorc asm user.asm
expect_status 2 sorc asm user.asm -o - --format bin -MD

# Bytes that are taken back are listed on no line.
printf '\tdb 1\n\tif1\n\tdb 2\n\tendif\n' >first_pass.asm
sorc asm first_pass.asm --dialect zmac -o first_pass.bin -l first_pass.lst
expect_equal "$(grep -c '^000' first_pass.lst)" 1
