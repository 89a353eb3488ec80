# Making, listing, adding to, extracting and converting disks.
source "$(dirname "$0")/lib.sh"

printf ' ld de,text\n ld c,9\n jp 5\ntext: db "HELLO$"\n' >hello.asm
printf 'line one\r\n' >Notes.txt
printf '10 PRINT 6*7\n' >sum.bas
: >empty
random_file big.dat 40000
sorc asm hello.asm -o hello.com
sorc basic sum.bas -o stored.bas

expect_status 0 sorc pack hello.asm Notes.txt big.dat empty sum.bas stored.bas --autorun -o x.dsk
expect_equal "$(<stderr)" ''
expect_equal "$(wc -c <x.dsk)" 332640
expect_status 0 sorc info x.dsk
cat >wanted <<'END'
x.dsk: a disk of 77 tracks, in the layout dsk, with sorc's CP/M, which starts HELLO

    1  HELLO.COM           128 bytes
    2  NOTES.TXT           128 bytes
    3  BIG.DAT           40064 bytes
    4  EMPTY                 0 bytes
    5  SUM.COM             640 bytes
    6  SUM.BAS             128 bytes
    7  STORED.BAS          128 bytes

7 files; 246 KB free, and 119 of 128 directory entries
END
expect_same stdout wanted
sorc list x.dsk | cmp - wanted

sorc pack x.dsk -o out/
expect_equal "$(names_in out)" 'BIG.DAT EMPTY HELLO.COM NOTES.TXT STORED.BAS SUM.BAS SUM.COM '
{ cat hello.com && head -c 114 /dev/zero; } | cmp - out/HELLO.COM
{ cat Notes.txt && printf '\032%.0s' {1..118}; } | cmp - out/NOTES.TXT
cmp -n 40000 big.dat out/BIG.DAT
sorc pack x.dsk --file notes.txt -o one/
expect_equal "$(names_in one)" 'NOTES.TXT '
sorc pack x.dsk --file 3 -o copy.dat
expect_same copy.dat out/BIG.DAT
sorc pack x.dsk --file NOTES -o copy.txt
expect_same copy.txt out/NOTES.TXT
expect_error 'no file named NONE; the disk holds HELLO.COM, NOTES.TXT' sorc pack x.dsk --file NONE -o none/
[[ ! -e none ]]

# A folder's files are stored as they are, sources too.
cp hello.asm out/
sorc pack out -o folder.dsk
sorc list folder.dsk --file hello.asm | cmp - hello.asm
sorc pack folder.dsk -o again/
for name in BIG.DAT EMPTY HELLO.COM; do expect_same again/$name out/$name; done

# A file on a disk is a program like any other.
for file in 'x.dsk --file hello' 'x.dsk --file HELLO.COM'; do
    expect_status 0 sorc run $file
    expect_contains stdout HELLO
    expect_equal "$(<stderr)" ''
done
for name in SUM.COM SUM.BAS STORED.BAS; do
    expect_status 0 sorc run x.dsk --file $name
    expect_contains stdout 42
    expect_equal "$(sorc list x.dsk --file $name)" '10 PRINT 6*7'
done
sorc list x.dsk --file HELLO.COM >listed.asm
sorc asm listed.asm -o listed.com
expect_same listed.com out/HELLO.COM
sorc pack x.dsk --file HELLO.COM -o disk.tape
sorc pack out/HELLO.COM -o plain.tape
expect_same disk.tape plain.tape
expect_error 'whole disk, and one file is needed; --file picks it' sorc pack x.dsk -o all.tape
expect_error 'x.dsk/EMPTY: error: the file is empty' sorc list x.dsk --file EMPTY

printf '10 PRINT ASC("\303")\r\n' >graphic.bas
printf '\357\273\27710 REM \342\224\202\r\n' >unicode.bas
sorc pack graphic.bas unicode.bas -o texts.dsk
expect_equal "$(sorc list texts.dsk --file GRAPHIC.BAS)" '10 PRINT ASC("{$C3}")'
expect_equal "$(sorc list texts.dsk --file UNICODE.BAS)" $'10 REM \342\224\202'

# Adding keeps the system and the other files, and replaces a namesake.
echo new >notes.txt
echo more >more.txt
expect_status 0 sorc pack x.dsk notes.txt more.txt -o y.dsk
expect_contains stderr 'this replaces NOTES.TXT of x.dsk'
cmp -n "$(sector_at 2 0)" x.dsk y.dsk
expect_equal "$(sorc list y.dsk --file NOTES.TXT) $(sorc list y.dsk --file MORE.TXT)" 'new more'
sorc pack y.dsk --file BIG.DAT -o - | cmp - out/BIG.DAT
cp x.dsk old.dsk
expect_error 'would replace the input x.dsk; --write-disks allows that' sorc pack x.dsk more.txt -o x.dsk
expect_error 'had 7 files that the new one lacks' sorc pack more.txt -Werror=dropped -o x.dsk
expect_same x.dsk old.dsk
cp x.dsk own.dsk
sorc pack own.dsk notes.txt more.txt -o own.dsk --write-disks
expect_same own.dsk y.dsk

# Names, and what does not fit.
cp hello.asm 'my long name.asm'
expect_status 0 sorc asm 'my long name.asm' -o long.dsk
expect_contains stderr "'my long name.com' becomes MY-LONG-.COM"
sorc pack 'my long name.asm' --name go --autorun -o named.dsk
sorc info named.dsk | grep -q 'starts GO$'
expect_error 'this would be HELLO.COM on the disk, and so would hello.asm' sorc pack hello.asm hello.com -o bad.dsk
expect_error 'cannot start a program named TYPE' sorc pack hello.asm --name type --autorun -o bad.dsk
expect_error '--autorun needs a program' sorc pack more.txt --autorun -o bad.dsk
printf ' org 200h\n ret\n' >high.asm
expect_error 'high.asm: error: a CP/M program must begin at 0100' sorc pack high.asm -o bad.dsk
head -c $((296 * 1024)) /dev/zero >full.dat
sorc pack full.dat -o full.dsk
expect_error 'more.txt: error: this does not fit' sorc pack full.dat more.txt -o bad.dsk
expect_error 'the new files take 2 KB and 1 directory entry, but the disk has 0 KB' sorc pack full.dsk more.txt -o bad.dsk
mkdir many && touch many/{1..129}
expect_error '129 directory entries' sorc pack many -o bad.dsk
[[ ! -e bad.dsk ]]

# Every layout, there and back.
for layout in dsk-35:151200 vgi:338800 vgi-2:677600 img:315392 img-35:143360 img-2:630784 img-2-alternating:630784; do
    expect_status 0 sorc pack x.dsk --format "${layout%:*}" -o "$layout"
    expect_equal "$(wc -c <"$layout") $(<stderr)" "${layout#*:} "
    expect_status 0 sorc pack "$layout" -o back.dsk
    expect_equal "$(<stderr)" ''
    expect_same back.dsk x.dsk
done
cmp -n 256 -i $((256 * 37)):$((270 * 37 + 13)) img:315392 x.dsk
cmp -n 270 -i $((275 * 37)):$((270 * 37)) vgi:338800 x.dsk

# What a layout has no room for.
expect_error 'the image has 35 tracks, and FULL.DAT lies partly past them' sorc pack full.dsk --format img-35 -o bad.img
cp img-2:630784 two.img && poke two.img 600000 01
expect_error 'no room for the data in 1 sector of the second' sorc pack two.img -Werror=dropped -o bad.dsk
sorc pack two.img -o two.vgi
sorc pack two.vgi -o two-again.img
expect_same two-again.img two.img
poke two.vgi 274 AA
sorc pack two.vgi -o two-again.vgi
expect_same two-again.vgi two.vgi
expect_error 'error-correction bytes' sorc pack two.vgi -Werror=dropped -o bad.img
poke old.dsk 3 01
mend old.dsk 0 0
expect_error 'no room for the tag of 1 sector' sorc pack old.dsk -Werror=dropped -o bad.img
[[ ! -e bad.img && ! -e bad.dsk ]]

# The extension alone makes nothing a disk.
cp hello.com raw.img
sorc pack raw.img --load 100h -o raw.com
expect_same raw.com hello.com
expect_status 0 sorc run hello.com --dump memory.img -Werror

# A full host disk leaves the old image whole.
cp y.dsk before.dsk
(trap '' XFSZ && ulimit -f 100 && expect_error 'y.dsk: error: cannot write' sorc pack x.dsk more.txt -o y.dsk)
expect_same y.dsk before.dsk
# An image is never overwritten in place, where a kill could leave it half written.
ln y.dsk linked.dsk
sorc pack y.dsk sum.bas -o y.dsk --write-disks 2>/dev/null
[[ ! y.dsk -ef linked.dsk ]] || fail 'the image was overwritten in place'
expect_same linked.dsk before.dsk
