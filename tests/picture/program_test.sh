# x.png as a program, and #picture in BASIC. ROMS has settings that choose other ROMs.
source "$(dirname "$0")/../support/lib.sh"
sample() { "$BUILD/tests/picture/sample_tool" "$@"; }
run() { env ${ROMS:-} sorc run "$@"; }

# shows ARGUMENT...: the screen ends as wanted.png.
shows() {
    expect_status 0 run "$@" --screenshot got.png
    expect_same got.png wanted.png
}

seed=0
for size in '512 240 128' '512 240 1' '505 233 40' '200 96 128' '8 8 1' '13 5 2'; do
    sample $((++seed)) $size title.png wanted.png
    shows title.png
    expect_equal "$(cat stderr)" ''
done

sample 7 512 240 128 TITLE.PNG wanted.png
for format in tape wav rom com; do
    expect_status 0 sorc pack TITLE.PNG -o title.$format
    shows title.$format
done
expect_status 0 sorc pack TITLE.PNG --autorun -o title.dsk
shows title.dsk
expect_status 0 sorc pack title.dsk -o files/
cmp -n "$(wc -c <TITLE.PNG)" TITLE.PNG files/TITLE.PNG || fail 'the PNG is not on the disk'
sorc info TITLE.PNG | grep -q 0100
printf '%s\n' 'program TITLE.PNG' 'test "shown"' run 'expect picture "wanted.png"' >title.test
sorc test title.test >/dev/null

# A key ends it, and the standard graphics are back.
echo ' ret' >nothing.asm
expect_status 0 run nothing.asm --dump plain.bin
expect_status 0 run TITLE.PNG --type ' ' --dump after.bin
expect_equal "$(hex -j $((0xFC00)) -N 512 after.bin)" "$(hex -j $((0xFC00)) -N 512 plain.bin)"
expect_equal "$(hex -j $((0xF180)) -N 1664 after.bin | sed 's/20//g')" ''

sample 8 300 200 0 photo.png
expect_status 0 sorc pack photo.png -o photo.tape
expect_contains stderr 'photo.png: note: fitted to 64 x 27 cells'
head -c 500 photo.png >cut.png
cp photo.tape kept.tape
expect_error 'cut.png: error: the picture is damaged: the file is cut short' sorc pack cut.png -o photo.tape
expect_same photo.tape kept.tape

sample 11 512 240 5 title.png wanted.png
for format in tape rom com; do
    expect_status 0 sorc pack title.png --compress -Werror -o short.$format
    shows short.$format
done
expect_status 0 sorc pack title.png --compress -Werror -o short.dsk
expect_status 0 sorc pack short.dsk --file TITLE.COM -o stored.com
cmp -n "$(wc -c <short.com)" short.com stored.com || fail 'the program on the disk is not compressed'

# on_disk FILE...: the names on a disk that is made of them.
on_disk() {
    rm -rf files
    sorc pack "$@" -o made.dsk 2>stderr && sorc pack made.dsk -o files/ && echo $(LC_ALL=C ls files)
}
echo END >photo.bas
{ cat photo.png && head -c 310000 /dev/zero; } >large.png
expect_equal "$(on_disk photo.png photo.bas)" 'PHOTO.BAS PHOTO.COM PHOTO.PNG'
expect_equal "$(on_disk cut.png)" CUT.PNG
expect_contains stderr 'no program to show it: the picture is damaged'
expect_equal "$(on_disk large.png)" LARGE.COM
expect_contains stderr 'the PNG does not fit'

# BASIC. The cursor moves on without leaving a hole.
sample 9 512 240 128 title.png wanted.png
printf '%s\n' '10 PRINT "BEFORE"' '#picture "title.png"' '20 GOTO 20' >numbered.bas
expect_status 0 sorc basic numbered.bas --check
expect_equal "$(cat stderr)" ''
for ram in 16 32 48; do
    expect_status 0 run numbered.bas --ram $ram --cycles 3000000 --screenshot got.png
    expect_same got.png wanted.png
done
expect_status 0 run numbered.bas --cycles 3000000 --dump shown.bin
sed 's/^20 /20 PRINT:/; s/GOTO 20/PRINT\n30 GOTO 30/' numbered.bas >moved.bas
expect_status 0 run moved.bas --cycles 3000000 --dump moved.bin
expect_equal "$(hex -j $((0xF080)) -N 128 moved.bin)" "$(hex -j $((0xF080)) -N 128 shown.bin)"

# It shares memory and USR with the program's own code, and a picture shown twice is carried once.
sample 10 64 32 9 small.png
printf '%s\n' ' org 7E00h' 'start: ld hl,count' ' inc (hl)' ' ret' 'count: db 40' >code.asm
printf '%s\n' 'd=7:x=usr(0)' '#picture "title"' '  #PICTURE "SMALL.png" , Invert,first = 192 // logo' \
    'x=usr(0)' '#picture "title.png"' 'print d;peek({count})' >mixed.bas
expect_status 0 run mixed.bas --with code.asm
expect_contains stdout '7  42'
sorc basic mixed.bas --with code.asm -o mixed.tape
(($(wc -c <mixed.tape) < 4500)) || fail 'the picture is carried twice'
sorc list mixed.tape >listed.bas
sorc basic listed.bas --name MIXED -o again.tape
expect_same again.tape mixed.tape

while IFS='|' read -r line message; do
    printf '%s\n' "$line" end >bad.bas
    expect_error "bad.bas:1:$message" sorc basic bad.bas -o bad.tape
done <<'END'
#picture title.png|10: error: #picture takes a file's name in quotes
#picture "none.png"|10: error: cannot find the file none.png
#picture "cut.png"|10: error: cut.png: the picture is damaged
#picture "title.png",shifted|22: error: expected one of columns=, rows=,
#picture "title.png",packed|22: error: expected one of columns=, rows=,
#picture "title.png",rows=31|27: error: expected rows= and a decimal number from 1 to 30
#picture "title.png",rows|26: error: expected rows= and
#picture "title.png",exact,exact|28: error: 'exact' is given twice
#picture "title.png" exact|22: error: expected a comma
#picture "photo.png",exact|10: error: photo.png: this is not in two colours
#picture "title.png",unscaled,rows=2|10: error: title.png: 512 x 240 pixels do not fit in 64 x 2 cells
#picture "title.png",first=250,characters=7|10: error: title.png: codes FA-FF hold only 6 characters
END
printf '%s\n' ' org 400h' ' ret' >low.asm
expect_error 'no room below 0400' sorc basic numbered.bas --with low.asm -o bad.tape

# The line as other systems save it.
sorc basic numbered.bas --name SAME -o plain.tape
{ printf '\xEF\xBB\xBF' && sed 's/$/\r/' numbered.bas && printf '\x1A'; } >windows.bas
{ printf '\xFF\xFE' && iconv -f UTF-8 -t UTF-16LE numbered.bas; } >wide.bas
for source in windows.bas wide.bas; do
    sorc basic $source --name SAME -o other.tape
    expect_same other.tape plain.tape
done

# --watch follows the picture.
printf '%s\n' ' org 100h' ' ret' 'art: picture "art.png"' >art.asm
printf '%s\n' 'program art.asm' 'test "count"' 'expect peek(art+1) == 9' >art.test
cp small.png art.png
sorc test --watch art.test >log 2>&1 &
at_exit "kill $! 2>/dev/null"
await() {
    for _ in {1..600}; do
        ! grep -q "$1" log || return 0
        sleep 0.05
    done
    fail "no '$1' in: $(cat log)"
}
await 'waiting for a change'
expect_contains log '1 passed'
cp title.png new.png && mv new.png art.png
await '1 failed'
