# Held keys, the number pad, the joystick, and time in frames.
source "$(dirname "$0")/game_lib.sh"

passes 'run for 2 frames' 'expect dpeek(held) == 0' 'hold "A"' 'run for 30 frames' \
    'expect cycles >= 30*35061 && cycles < 30*35061+23' 'expect dpeek(held) > 5000' \
    'release "a"' 'run for 200' 'dpoke held, 0' 'RUN FOR 1 Frame' 'expect dpeek(held) == 0'
fails 'expected dpeek(held) > 0, but it is 0' 'hold "S"' 'run for 1 frame' 'expect dpeek(held) > 0'
fails 'peek($0110) is 0' 'expect peek(held) > 0 && peek(held) < 9'

# Every key of the matrix in the manual, alone in its row.
{
    echo 'cases key, row, column'
    awk -F ' \\| ' '/^\| row \| bit 0/ { on = 1 } on && /^$/ { exit }
        on && /^\| [0-9]/ { gsub(/\| \|/, "|  |"); gsub(/\| \|/, "|  |"); sub(/ \|$/, "")
            for (i = 2; i <= NF; i++) if ($i != "")
                printf "case \"%s\", %d, %d\n", $i == "\\" ? "\\\\" : $i, substr($1, 3), i - 2 }' \
        "$ROOT/docs/machine.md"
} >matrix
passes "$(cat matrix)" 'hold key' 'call keys_of with a=row' 'expect a == (1Fh xor 1<<column)' \
    'release key' 'call keys_of with a=row' 'expect a == 1Fh'
expect_contains stdout '76 passed'
passes 'hold "SHIFT", "ctrl", " ", "Tab", "Rub"' 'release "CTRL"' 'call keys_of with a=0' 'expect a == 0Fh' \
    'call keys_of with a=1' 'expect a == 13h' 'call keys_of with a=11' 'expect a == 1Eh' \
    'release' 'call keys_of with a=11' 'expect a == 1Fh'
fails 't.test:3:6: error: no key is named "SHFT"' 'hold "SHFT"' 'expect 1'
expect_contains stderr 'LINE FEED'
fails 'no key is named "PAD A"' 'release "PAD A"' 'expect 1'
fails 'no key is named ""' 'hold ""' 'expect 1'
fails 'write "SHIFT", "1"' 'hold "!"' 'expect 1'
fails 'a string in double quotes' 'hold a' 'expect 1'
# One test's keys are not down in the next.
passes 'hold "A"' 'expect 1' 'test "u"' 'call read_row' 'expect a == 1Fh'
expect_status 0 sorc test t.test -j 1

passes 'joystick left, fire' 'call lines' 'expect a == 0EEh' 'joystick Down' 'call lines' \
    'expect a == 0F7h' 'joystick none' 'call lines' 'expect a == 0FFh'
passes 'cases way, low' 'case "right", 2' 'case "up", 4' 'joystick way' 'call lines' 'expect a == 255-low'
fails 'expected a == 254 ($FE), but it is 253' 'joystick right' 'call lines' 'expect a == 0FEh'
fails 't.test:3:16: error: the joystick takes left,' 'joystick left, jump' 'expect 1'
fails 'or none alone' 'joystick left, none' 'expect 1'
program_line='program rig.asm --joystick-lines 4,8,1,2,3'
passes 'joystick left, fire' 'call lines' 'expect a == 0F8h'
program_line='program rig.asm --joystick-lines 4,8'
fails 'takes five masks' 'expect 1'
program_line='program rig.asm'

fails 'this is 0, but must be from 1 to 570' 'run for 0 frames' 'expect 1'
fails 'after the limit of 70122 T-states' 'limit 2 frames' 'hold "A"' run 'expect 1'

# The pad's keys give the same codes as the main block's, but lie in other rows.
cat >pad.asm <<'END'
        org 100h
start:  ld a,13
        out (0FEh),a
        in a,(0FEh)
        bit 2,a
        jr nz,start
        ld hl,text
        call 0E1BAh
        halt
text:   db "LEFT",0
END
expect_equal "$(sorc run --headless pad.asm --type '{PAD 4}')" LEFT
expect_status 0 sorc run --headless pad.asm --type '4{pad 4}{$FF}'
expect_lacks stdout LEFT
expect_contains stderr 'never read the last 3 keys'
expect_status 0 sorc run --headless --type 'PRINT {PAD 1}{PAD 2}{PAD *}{PAD 3}{PAD .}{PAD 5};ASC("{$FF}");"{$7B}PAD 4}"\n'
expect_contains stdout ' 42  255 {PAD 4}'
expect_status 0 sorc run --headless --type 'PRINT LEN("{PAD A}")\n'
expect_contains stdout ' 7 '
expect_contains stderr 'typed as text, since the number pad has only'
expect_status 0 sorc debug --batch pad.asm -e 'type {PAD 4}' -e continue -e screen
expect_contains stdout LEFT
program_line='program pad.asm'
passes 'type "{PAD 4}" until "LEFT"' 'poke 2000h, "{PAD 4}"' 'expect memory 2000h == 7Bh, "PAD 4", 7Dh'
fails 'never read key 2 of the 3 typed, "{PAD 6}"' 'type "{PAD 4}{PAD 6}x"' run 'expect 0'

# A program's own names keep their meanings, though they be words of these statements.
for name in frames frame serial parallel output worst gap visits to after input hold release joystick feed watch; do
    printf '%s equ 500\n' "$name"
done >names.asm
printf ' org 100h\nstart: jr start\n' >>names.asm
program_line='program names.asm'
passes 'run for frames' 'expect cycles < 520' 'run for 2 * frames' 'expect cycles < 1020' \
    'run for high frame' 'expect cycles < 20' 'run for frames/250 frames' 'expect cycles >= 70122' \
    'expect serial == 500' 'expect parallel and output' 'expect worst == gap' 'expect visits == to' \
    'expect after+input+hold+release+joystick+feed+watch == 3500' 'expect serial != "A"'
