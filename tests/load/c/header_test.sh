# Each function of sorcerer.h leaves the machine as the library's routine does when assembly calls it.
source "$(dirname "$0")/lib.sh"
need_program sdcc

cp "$ROOT/examples/serpent/tiles.png" tiles.png
printf 'AAAAAAAABABABABABAB' >'some: data'
cat >calls <<'END'
clear_screen()|call clear_screen
put_char(3, 2, 'A')|ld bc,203h : ld a,'A' : call put_char
put_char(4, 2, get_char(3, 2) + 1)|ld bc,204h : ld a,'B' : call put_char
print_at(-1, 3, "HELLO")|ld bc,3FFh : ld hl,hello : call print_at
print_number(7, 4, 1234, 6)|ld bc,407h : ld hl,1234 : ld a,6 : call print_number
print_padded(7, 5, 1234, 7)|ld bc,507h : ld hl,1234 : ld a,7 : call print_padded
print_signed(7, 6, -12, 5)|ld bc,607h : ld hl,-12 : ld a,5 : call print_signed
print_hex(9, 7, 0xA5)|ld bc,709h : ld a,0A5h : call print_hex
fill_box(20, 1, 5, 3, '#')|ld bc,114h : ld de,305h : ld a,'#' : call fill_box
scroll_up(8, 3, 3, 4)|ld bc,308h : ld de,403h : call scroll_up
scroll_down(21, 0, 2, 5)|ld bc,15h : ld de,502h : call scroll_down
scroll_left(5, 6, 9, 2)|ld bc,605h : ld de,209h : call scroll_left
scroll_right(0, 2, 9, 1)|ld bc,200h : ld de,109h : call scroll_right
start_plotting()|call start_plotting
draw_line(1, 40, 90, 55)|ld bc,2801h : ld de,375Ah : call draw_line
erase_line(1, 40, 9, 41)|ld bc,2801h : ld de,2909h : call erase_line
plot(100, 30), plot(101, 30), unplot(100, 30)|ld bc,1E65h : call plot
flip_point(110, 31 + test_point(101, 30))|ld bc,206Eh : call flip_point
load_glyphs(glyphs)|ld hl,glyphs : call load_glyphs
show_picture(30, 8, picture)|ld bc,81Eh : ld hl,picture : call show_picture
draw_block(40, 2, block)|ld bc,228h : ld hl,block : call draw_block
draw_sprite(44, 3, block)|ld bc,32Ch : ld hl,block : call draw_sprite
erase_sprite(20, 2, block)|ld bc,214h : ld hl,block : call erase_sprite
draw_dot_sprite(301, 163, dots, 0x90)|ld de,301 : ld bc,163 : ld hl,dots : ld a,90h : call draw_dot_sprite
erase_dot_sprite(317, 163, dots)|ld de,317 : ld bc,163 : ld hl,dots : call erase_dot_sprite
draw_shifted_sprite(3, 201, moved, 0xA0)|ld de,3 : ld bc,201 : ld hl,moved : ld a,0A0h : call draw_shifted_sprite
erase_shifted_sprite(19, 201, moved)|ld de,19 : ld bc,201 : ld hl,moved : call erase_shifted_sprite
seed_random(1978)|ld hl,1978 : call seed_random
SCREEN[28][0] = random()|call random : ld (SCREEN_START+28*64),a
SCREEN[28][1] = random_below(7)|ld a,7 : call random_below : ld (SCREEN_START+28*64+1),a
print_number(2, 28, random_word(), 0)|call random_word : ld bc,1C02h : xor a : call print_number
*(char *)unpack(packed, GLYPH(0xB0)) = raw_end - raw + raw[8]|ld hl,packed : ld de,0FD80h : call unpack : ld a,19+'B' : ld (de),a
print_at(0, 29, "\260\261\262\200\201")|ld bc,1D00h : ld hl,defined : call print_at
END
{
    cat <<'C'
#include <sorcerer.h>
#define WIDTH 16
PICTURE(picture, "tiles.png", first = 0x88);
GLYPHS(glyphs, "tiles.png", first = 0x80);
SPRITES(dots, "tiles.png", width = WIDTH, height = 8, frame = 2);
SPRITES(moved, "tiles.png", width = 16, height = 8, shifted);
INCPACK(packed, "some: data");
INCBIN(raw, "some: data");
const uint8_t block[] = {2, 1, 'X', 0};
int main(void) {
C
    sed 's/|.*/;/' calls
    echo 'wait_key(); }'
} >calls.c
{
    printf ' INCLUDE "library.inc"\n ORG 100h\n'
    sed 's/.*|/ /' calls
    cat <<'A'
 jp wait_key
hello: DB "HELLO",0
defined: DB 0B0h,0B1h,0B2h,80h,81h,0
picture: PICTURE "tiles.png", first=88h
glyphs: GLYPHS "tiles.png", first=80h
dots: SPRITES "tiles.png", width=16, height=8, frame=2
moved: SPRITES "tiles.png", width=16, height=8, shifted
packed: INCPACK "some: data"
block: DB 2,1,'X',0
A
} >calls.asm
for source in calls.c calls.asm; do
    expect_status 0 sorc run --headless --check $source --screen --screenshot $source.png
    mv stdout $source.screen
done
expect_contains calls.c.screen ELLO
expect_same calls.c.screen calls.asm.screen
expect_same calls.c.png calls.asm.png
sorc asm calls.c -o calls.tape -MD
expect_contains calls.d tiles.png

cat >live.c <<'C'
#include <sorcerer.h>
const uint8_t keys[] = {KEY_A, KEY_SHIFT, KEY_B, 0}, tune[] = {NOTE_A4, 10, 0};
uint16_t seen[5], frames;
void look(void) {
    seen[0] = key_down(KEY_B), seen[1] = read_keys(keys), seen[2] = read_joystick();
    seen[3] = read_controls(), seen[4] = inkey();
}
void hum(void) { tone(1000, 200); }
void note(void) { play_note(NOTE_A5, 10); }
void whole(void) { play_tune(tune); }
void behind(void) { for (start_tune(tune); sound_frame(200);) frames++; }
void silent(void) { start_tune(tune), stop_tune(), frames = 1 + sound_frame(0); }
void rest(void) { delay(5000), wait_frames(2), end_frame(30000); }
int main(void) { seen[0] = wait_key(), seen[1] = wait_key_for_seed(); }
C
cat >live.test <<'T'
program live.c
test "keys"
    hold "B"
    joystick up
    call look
    expect seen[0] == 1 && seen[1] == 4 && seen[2] == 4 && seen[3] == 4 && seen[4] == "B"
test "waiting"
    run for 2 frames
    hold "Z"
    run for 2 frames
    release
    run for 2 frames
    hold "Y"
    run for 2 frames
    expect seen[0] == "Z" && seen[1] != 0 && seen[1] != "Y"
test "sound"
    cases routine, hertz
    case hum, 1000
    case note, 880
    case whole, 440
    case behind, 440
    call routine
    expect pitch > hertz - 12 && pitch < hertz + 12
    expect cycles > 9 * 35061
test "silence"
    call silent
    expect symbol.frames == 1
test "time"
    call rest
    expect cycles > 80000 && cycles < 80600
T
expect_status 0 sorc test live.test

# Nothing in the header is left untried.
names=$(sed -n 's/^[a-z][a-z0-9_]* \**\([a-z_]*\)(.*;$/\1/p' "$ROOT/sdk/c/include/sorcerer.h")
expect_equal "$(sort <<<"$names")" "$(sed -n 's/^_\([a-z_]*\)::.*/\1/p' "$ROOT/sdk/c/runtime/library.asm" | sort)"
for name in $names; do
    grep -q "\b$name(" calls.c live.c || fail "$name is not called here"
done
