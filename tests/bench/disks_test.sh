# A small CP/M program that reads a file, against the start of a process that does nothing.
source "$(dirname "$0")/lib.sh"

mkdir folder
sorc asm "$ROOT/tests/emu/devices/copy.asm" -o folder/copy.com
echo -n 'HELLO, WORLD' >folder/a.txt
sorc pack folder/copy.com folder/a.txt -o x.dsk
from_folder=(sorc run --headless folder/copy.com -- a.txt)
from_disk=(sorc run --headless x.dsk --type 'COPY A.TXT\n' --until WORLD)

measure 200 "$(type -P true)"
bare=$wall
figure 'a bare process' "$bare * 1000" ms

# time_it LABEL COMMAND...
time_it() {
    "${@:2}" >printed
    expect_contains printed 'HELLO, WORLD'
    measure 200 "${@:2}"
    figure "$1" "$wall / $bare" 'x a bare process' '<' 10
    figure "$1: memory" "$megabytes" MB '<' 30
}
time_it 'a .com reads a file in its folder' "${from_folder[@]}"
time_it 'a disk boots and runs that' "${from_disk[@]}"
finish
