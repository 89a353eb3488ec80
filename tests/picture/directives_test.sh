# PICTURE, GLYPHS and SPRITES, and the library's routines on what they write.
source "$(dirname "$0")/../support/lib.sh"
sample() { "$BUILD/tests/picture/sample_tool" "$@"; }

# shows LINE...: a program of these lines leaves the screen as wanted.png.
shows() {
    printf '%s\n' ' include "library.inc"' ' org 100h' ' call clear_screen' "$@" >show.asm
    expect_status 0 sorc run show.asm --screenshot got.png
    expect_same got.png wanted.png
}

sample 1 512 240 128 title.png wanted.png
shows ' ld hl,art' ' ld bc,0' ' call show_picture' ' jp wait_key' 'art: picture "title.png", exact'
shows ' ld hl,art' ' ld de,4000h' ' call unpack' ' ld hl,4000h' ' ld bc,0' ' call show_picture' \
    ' jp wait_key' 'art: picture "title.png", packed'
expect_contains stderr 'title.png: its 2948 bytes are packed into'

sample 2 16 16 4 ship.png wanted.png
shows ' ld hl,art' ' ld de,248' ' ld bc,112' ' ld a,0C0h' ' call draw_dot_sprite' ' jp wait_key' \
    'art: sprites "ship.png"'
shows ' ld hl,art' ' call load_glyphs' ' ld bc,14*256+31' ' call draw_block' ' jp wait_key' \
    'art: glyphs "ship.png", first=90h' ' db 2,2, 90h,91h,92h,93h'

# A sprite that is shifted beforehand shows as one that is shifted while it is drawn.
for x in 0 3 7; do
    place=(' ld hl,art' " ld de,100+$x" ' ld bc,50' ' ld a,0C0h')
    printf '%s\n' ' include "library.inc"' ' org 100h' ' call clear_screen' "${place[@]}" \
        ' call draw_dot_sprite' ' jp wait_key' 'art: sprites "ship.png",width=8,frame=1' >dot.asm
    sorc run dot.asm --screenshot wanted.png
    shows "${place[@]}" ' call draw_shifted_sprite' ' jp wait_key' \
        'art: sprites "ship.png",width=8,frame=1,shifted'
done

# bytes LINE...: what they assemble to, in hex.
bytes() {
    printf '%s\n' "$@" >t.asm
    sorc asm t.asm ${dialect:+--dialect $dialect} -o t.bin && hex t.bin
}
plain=$(bytes ' picture "ship.png",first=160')
expect_equal "${plain:0:4} ${plain: -12}" 'A004 0202A0A1A2A3'
expect_equal "$(bytes 'PICTURE "SHIP.PNG" , First = (first+1)*2 ; a comment' 'first equ 79')" "$plain"
expect_equal "$(bytes 'logo picture ship.png,first=160')" "$plain"
expect_equal "$(bytes 'art macro name,code' ' picture name,first=code' ' endm' ' art "ship.png",160')" "$plain"
expect_equal "$(bytes ' picture "ship.png",first=160 : nop')" "${plain}00"
for dialect in intel m80 mac tasm sjasmplus zmac z80asm z88dk sdas gas pasmo; do
    expect_equal "$dialect $(bytes 'art: picture "ship.png",first=160')" "$dialect $plain"
done
dialect=sdas
expect_equal "$(bytes '_art:: .picture "ship.png",first=0xA0')" "$plain"
dialect=

# What is packed is just what would be written otherwise.
for line in 'picture "title.png",rows=3' 'glyphs "ship.png"' 'sprites "ship.png",width=8,shifted'; do
    bytes " $line" >/dev/null
    mv t.bin plain.bin
    expect_equal "$(bytes " $line,packed")" "$(bytes ' incpack "plain.bin"')"
done

# The words stay free for sources that have their own.
expect_equal "$(bytes 'picture' 'sprites db 1' 'glyphs: dw picture,sprites,glyphs')" 01000000000100
expect_equal "$(bytes 'picture macro n' ' db n' ' endm' ' picture 5' ' PICTURE 6')" 0506
expect_equal "$(bytes 'picture: picture "ship.png",first=160' 'sprites db 1' ' dw picture,sprites')" "${plain}0100002800"

mkdir art
sample 3 90 60 0 art/photo.png
printf '%s\n' ' ds later' ' picture "photo.png",rows=4' 'later equ 2' >photo.asm
expect_status 0 sorc asm photo.asm -I art -o photo.bin -MD -Werror
expect_contains photo.d art/photo.png
expect_contains stderr 'photo.asm:2: note: art/photo.png: fitted to 10 x 4 cells'
expect_equal "$(grep -c fitted stderr)" 1
expect_status 1 sorc asm photo.asm -I art --format bin -o art/photo.png
expect_equal "$(hex -N 4 art/photo.png)" 89504E47
echo ' glyphs "art/photo.png"' >grey.asm
expect_status 0 sorc asm grey.asm -o grey.bin
expect_contains stderr 'not in two colours'

echo text >text.png
sample 4 792 528 1 wide.png
while IFS='|' read -r line message; do
    echo " $line" >bad.asm
    expect_error "bad.asm:1:$message" sorc asm bad.asm -o bad.bin
    expect_equal "$(grep -c error: stderr)" 1
done <<'END'
picture "none.png"|10: error: cannot find the file 'none.png'
picture "text.png"|10: error: text.png: not a PNG picture
picture "ship.png",width=8|21: error: expected one of columns=, rows=,
picture "ship.png",|21: error: expected one of
picture "ship.png" exact|21: error: expected a comma
picture "ship.png",rows|25: error: expected rows= and a value
picture "ship.png",rows=31|26: error: 31 is out of range: rows is from 1 to 30
picture "ship.png",exact=1|26: error: 'exact' takes no value
picture "title.png",exact,first=81h|10: error: title.png: this has 128 different cells
sprites "ship.png",width=5|10: error: ship.png: a sheet of 16 x 16 pixels does not divide into frames of 5 x 16
sprites "ship.png",height=8,frame=2|10: error: ship.png: there is no frame 2; the sheet has 0 to 1
sprites "title.png",shifted|10: error: title.png: these sprites are larger than the 64 KB
sprites "wide.png",width=8,height=8,packed|10: error: wide.png: this makes 65340 bytes, and at most 65280 can be packed
glyphs "ship.png",first=0FDh|9: error: ship.png: this makes 4 characters, but codes FD-FF hold only 3
END

# With one character to spend, the font has much to offer, in assembly as in BASIC.
echo ' picture "art/photo.png",characters=1' >font.asm
printf '%s\n' '#picture "art/photo.png",characters=1' END >font.bas
expect_status 0 sorc asm font.asm -o font.bin
expect_contains stderr 'and the font in'
expect_status 0 sorc basic font.bas -o font.tape
expect_contains stderr 'and the font in'
