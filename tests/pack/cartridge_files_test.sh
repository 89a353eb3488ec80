# The Development Pac's and the Word Processor's files, and BASIC's data tapes. The tapes are laid
# out here as the cartridges write them; tests/interop/cartridge_files_test.sh uses the cartridges.
source "$(dirname "$0")/lib.sh"

# blocks ZEROS: standard input as blocks behind leaders, the last one filled with stale bytes.
blocks() {
    cat >text.bytes
    local size=$(($(wc -c <text.bytes) + 255)) i
    printf 'stale \003\032\r\n%.0s' {1..26} >>text.bytes
    for ((i = 0; i < size / 256; i++)); do
        dd if=text.bytes bs=256 skip=$i count=1 status=none | checked "$1"
    done
}

# checked ZEROS: a leader, standard input, and its checksum.
checked() {
    cat >block
    head -c "$1" /dev/zero
    printf '\001'
    cat block
    unhex "$(od -An -v -tu1 block | awk '{ for (i = 1; i <= NF; i++) s += $i + 1 }
        END { printf "%02X", (256 - s % 256) % 256 }')"
}

crlf() { sed 's/$/\r/' "$@"; }

# A source is listed, runs, and converts to code.
{
    printf ' ORG 200H\nGO LD A,65\n JR X-$\nX CALL 0E00CH\n JP 0E003H\n'
    printf 'L%d DEFB 1,2,3,4,5,6,7,8\n' {1..24}
} >source.asm
{ crlf source.asm && printf '\003'; } | blocks 100 >source.tape
sorc info source.tape >out
expect_contains out 'file 1: a Development Pac source'
expect_contains out '3 of 3 blocks good'
sorc list source.tape >out
expect_same out source.asm
sorc pack source.tape -o out.asm
expect_same out.asm source.asm
expect_equal "$(sorc run --headless source.tape | head -n 1)" A
sorc pack source.tape -o code.bin
expect_equal "$(head -c 10 code.bin | hex)" 3E411800CD0CE0C303E0
expect_error 'cannot hold a Development Pac source' sorc pack source.tape --format wp -o out.tape
expect_error "'sorc pack' writes the source itself" \
    sorc asm source.asm --dialect devpac --format devpac -o out.tape
expect_status 0 sorc pack source.tape --name A --type 1 -o out.tape
expect_equal "$(grep -o -- '--[a-z]* has no effect' stderr | xargs)" '--name has no effect --type has no effect'

# Text as people save it makes the same tape, and a recording holds it too.
sorc pack source.asm --format devpac -o ours.tape
{ printf '\357\273\277' && crlf source.asm && printf '\032'; } >dos.asm
sorc pack dos.asm --format devpac -o dos.tape
expect_same dos.tape ours.tape
for baud in 300 1200; do
    sorc pack source.asm --format devpac --baud $baud -Werror -o ours.wav
    sorc pack ours.wav -Werror -o heard.tape
    expect_same heard.tape ours.tape
done

# No block is lost in silence: not by a bad byte, a ruined leader, or the tape's end.
cp source.tape bad.tape && poke bad.tape 500 58
expect_error 'a Development Pac source: block 2 at byte 459: bad checksum' sorc list bad.tape
cp source.tape worn.tape && poke worn.tape 100 81 && poke worn.tape 458 00
sorc list worn.tape >out
expect_same out source.asm
cp worn.tape ruined.tape && poke ruined.tape 500 58
expect_error 'block 2' sorc list ruined.tape
{ head -c 358 source.tape && tail -c +690 source.tape; } >remnant.tape
expect_error 'block 2' sorc list remnant.tape
tail -c +330 source.tape >late.tape
expect_error 'before the first file' sorc list late.tape -Werror=dropped
head -c 716 source.tape >cut.tape
expect_error 'truncated at byte 716: the text does not end in block 2' sorc list cut.tape
cp source.tape other.tape && poke other.tape 200 58
sorc pack bad.tape other.tape -o merged.tape
expect_same merged.tape ours.tape

# The assembler reads a source twice, so both copies on a tape stay.
cat ours.tape ours.tape >twice.tape
sorc pack twice.tape -o out.tape
expect_same out.tape twice.tape

# An object's first name is unset memory, and its end record gives no start address.
object() { { printf '$\003\r\n\000\377!050141\r\n' && printf '%s\r\n' "$@" && printf '\003'; } | blocks 100; }
object '$GO    020201E4' :0A0200003E411800CD0CE0C303E0FE :00020A01F3 >object.tape
sorc info object.tape >out
expect_contains out 'a Development Pac object'
sorc list object.tape >out
expect_contains out :0A0200003E411800CD0CE0C303E0FE
expect_equal "$(sorc run --headless object.tape | head -n 1)" A
sorc pack object.tape -o out.hex
expect_equal "$(<out.hex)" $':0A0200003E411800CD0CE0C303E0FE\n:00000001FF'
sorc pack out.hex --format devpac-object --baud 300 -Werror -o object.wav
sorc pack object.wav -o again.hex
expect_same again.hex out.hex
object '$EXT   03020436' :09020000003E41CDFFFFC30102E5 :00020901F4 >unlinked.tape
expect_error 'unlinked.tape:2:1: error: the code uses EXT from another module' sorc run unlinked.tape

# The Word Processor's own line breaks are no part of the text.
header() { printf '%-8sWPF\0\0\0\0\0' "$1" | checked 20; }
{ header Letter12 && printf 'one\016two-\014three\r\345{$41}\r\032' | blocks 20; } >letter.tape
printf 'one two-three\n{$E5}{$7B}$41}\n' >letter.txt
sorc info letter.tape >out
expect_contains out 'file 1: Letter12, a Word Processor text'
sorc list letter.tape >out
expect_same out letter.txt
sorc pack letter.txt --format wp --name Letter12 -Werror -o letter.wav
sorc pack letter.wav source.tape -o both.tape
sorc pack both.tape --file letter12 -Werror -o out.txt
expect_same out.txt letter.txt
sorc pack letter.txt -o letter.wpf
expect_equal "$(tail -c 8 letter.wpf | hex)" E57B2434317D0D1A
sorc list letter.wpf >out
expect_same out letter.txt
expect_error 'this is a Word Processor text, not a program' sorc run --headless letter.tape

sorc pack letter.txt --format wp -o unnamed.tape
sorc info unnamed.tape >out
expect_contains out 'file 1: LETTER, '

# With the header lost, a first line that is followed by a command's checksum is still no command.
printf 'T2\rj and so on\r\032' | blocks 20 >headless.tape
expect_status 1 sorc list headless.tape

# A file that was never closed keeps its whole blocks, and does not swallow the next file.
{ header OPEN && printf 'fifteen letters\r%.0s' {1..32} | blocks 20 && cat letter.tape; } >open.tape
expect_status 0 sorc list open.tape
expect_equal "$(grep -c '^fifteen letters$' stdout)" 32
expect_contains stderr -Wunclosed
sorc list open.tape --file 2 >out
expect_same out letter.txt

# The cartridge reads no long line, and no line without an end.
printf '%060d abc %070d' 1 2 >long.txt
sorc pack long.txt -o long.wpf
expect_equal "$(tr '\016\014\032' '|/$' <long.wpf)" "$(printf '%060d|abc|%063d/%07d|$' 1 0 2)"
sorc list long.wpf >out
expect_same out long.txt

printf 'a\tb\n' >tab.txt
expect_status 0 sorc pack tab.txt --format wp -o tab.tape
expect_contains stderr 'tab.txt:1:2: warning: the cartridge has no tab character'
expect_equal "$(sorc list tab.tape)" 'a       b'
printf 'a\fb\n' >page.txt
expect_error 'page.txt:1:2: error: the cartridge takes the code 0C for a place where it wrapped' \
    sorc pack page.txt --format wp -Werror=dropped -o out.tape
printf 'fine\nit\342\200\231s\n' >quote.txt
expect_error 'quote.txt:2:3: error: the Sorcerer has no character U+2019' \
    sorc pack quote.txt --format wp -o out.tape
printf 'a{$1A}\n' >mark.txt
expect_error 'would take the code 1A for an end' sorc pack mark.txt --format wp -o out.tape
printf 'four\n%.0s' {1..13107} >longest.txt
sorc pack longest.txt --format wp -o longest.tape
sorc list longest.tape >out
expect_same out longest.txt
echo >>longest.txt
expect_error 'longer than the limit of 65535 bytes' sorc pack longest.txt --format wp -o out.tape

# BASIC's data has no leader and no checksum.
printf 'AX, 1.5 \r\n\0\0BX, 3 \r\n' >data.tape
sorc pack data.tape -o data.wav
for file in data.tape data.wav; do
    sorc info $file >out
    expect_contains out 'file 1: BASIC data'
    expect_equal "$(sorc list $file)" $'AX, 1.5 \nBX, 3 '
done
