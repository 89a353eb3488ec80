# The words for an option or an input that has no effect. option_matrix_test.sh tries every option.
source "$(dirname "$0")/../support/lib.sh"

printf ' org 100h\n ld (7000h),a\n ret\n' >a.asm
echo '10 PRINT 1' >b.bas
sorc asm a.asm -o a.snp
cp "$BUILD/monitor.rom" m.rom
warns() { expect_status 0 sorc "${@:2}" && expect_contains stderr "$1"; }
is_quiet() { expect_status 0 sorc "$@" && expect_same stderr /dev/null; }

is_quiet run a.snp --dump plain
warns '--monitor has no effect: a snapshot is a whole machine' run a.snp --monitor m.rom --ram 8 --dump given
expect_contains stderr '--ram has no effect: this snapshot needs 32 KB'
expect_same given plain
printf ' org 100h\n ld hl,9000h\n ld (hl),"A"\n ld a,(hl)\n jp 0E00Ch\n' >high-ram.asm
sorc asm high-ram.asm -o high-ram.snp
is_quiet run high-ram.snp --ram 48
expect_equal "$(head -n 1 stdout)" A
is_quiet run a.snp --ram 32
SORC_MONITOR=m.rom is_quiet run a.snp
warns '--pac has no effect: a snapshot' debug --batch a.snp --pac none
warns '--monitor has no effect: a machine is booted only' pack a.asm -o a.tape --monitor m.rom
warns '--trace-lines has no effect without --trace [-Wignored-option]' run a.asm --trace-lines 5
is_quiet run a.asm --trace-lines 5 --trace-program --trace trace --speaker dac --audio a.wav --printer paper --printer-raw
is_quiet run --pac none --type 'SE T=2\nSE I=S\n' --serial-in b.bas --serial-text --serial-format 8N2 --serial-overruns
warns '--serial-text has no effect: no file is sent' run a.asm --serial-out sent --serial-text

# A mode's options are judged before it is opened, which here it cannot be.
expect_error 'cannot use the terminal' sorc run a.asm --terminal --joystick --full-speed --positional --speaker 0
expect_equal "$(grep -o -- '--[a-z-]* has no effect' stderr | xargs)" '--positional has no effect --speaker has no effect'
sorc run a.asm --window --cycles 1 --joystick --full-speed --positional --speaker 0 2>stderr || true
expect_lacks stderr 'has no effect'

# An extension that names a format which the option cannot write.
warns 'shot.JPG: warning: --screenshot cannot write .JPG, so this file is in the format png' run a.asm --screenshot shot.JPG
warns '--dump cannot write .snp' run a.asm --dump memory.snp
warns '--record cannot write .hex, so this file is in the format tape' run a.asm --record out.hex
warns '--audio cannot write .m4a' run a.asm --audio out.m4a
warns '--output cannot write .hex, so this file is in the format text' list a.asm -o listed.hex
for file in listed.{asm,bas,txt}; do is_quiet list a.asm -o $file; done
is_quiet run a.asm --screenshot shot.PNG --dump memory.1 --audio out.flac

# An input that the run never came to.
sorc asm a.asm -o a.tape
warns 'a.tape: warning: this tape was never played in unit 2' run --pac none --tape a.tape --tape2 a.tape --type 'LO\n'
expect_lacks stderr 'unit 1'
warns 'b.bas: warning: the program never read this' run a.asm --serial-in b.bas
is_quiet run --pac none --tape a.tape --until '>'
warns "'run' has no effect after --help" --help run

# The last value counts, unless the option gathers them all.
warns "--output 'first.tape' has no effect: the later --output 'last.tape'" asm a.asm -o first.tape -o last.tape
[[ -e last.tape && ! -e first.tape ]]
is_quiet asm a.asm -o a.tape -o a.tape -DONE -DTWO -I . -I .. -MD -MP -Wall -Wextra

# As an error, it comes before anything is written or run.
echo old | tee old >kept.tape
expect_error '--crunch has no effect' sorc pack a.asm --crunch -Werror -o kept.tape
expect_error '--name has no effect' sorc asm a.asm --name A -Werror --sym kept.tape
expect_error '--unicode has no effect' sorc list a.asm --unicode -Werror -o kept.tape
expect_error '--mute has no effect' sorc run b.bas --mute -Werror=ignored-option --dump kept.tape
expect_same stdout /dev/null
expect_error '--ram has no effect' sorc run a.snp --ram 8 -Werror --dump kept.tape
expect_same kept.tape old
is_quiet run b.bas --mute -Wno-ignored-option

printf ' org 0C000h\n halt\n' >low.asm
printf ' org 0D000h\n halt\n' >high.asm
warns 'low.asm: warning: this is left out: the slot holds one ROM-PAC, and high.asm' debug --batch low.asm high.asm
is_quiet debug --batch low.asm high.asm --ram 56
warns "'run' has no effect" help run --completion bash

# An option of `sorc test` need only serve one of the programs. A line's -W serves its own alone.
echo ' db 1<<2+1' >shift.asm
suite() { printf 'program %s\ntest "it"\n expect 1\n' "$@" >one.test; }
suite b.bas a.asm
is_quiet test one.test -DONE
suite b.bas
warns '--define has no effect: no input is assembly' test one.test -DONE
expect_error '--define has no effect' sorc test one.test -DONE -Werror --junit kept.tape
expect_same kept.tape old
is_quiet test one.test --coverage lcov --monitor m.rom --ram 48 --cycles 100000 -I .
warns '--update-pictures has no effect: no test expects a picture' test one.test --update-pictures
echo ' expect picture "new.png"' >>one.test
is_quiet test one.test --update-pictures
suite a.snp
warns '--coverage has no effect: no input is a source' test one.test --coverage lcov -I . --monitor m.rom --pac none
for option in include monitor pac; do expect_contains stderr "--$option has no effect"; done
suite 'b.bas -h'
warns '--help has no effect in a script' test one.test
suite 'shift.asm -Wno-precedence'
is_quiet test one.test
suite 'shift.asm -Werror=precedence' shift.asm
expect_error 'error: the shift' sorc test one.test
expect_contains stderr 'warning: the shift'
expect_contains stdout '1 passed, 1 failed'
suite 'a.asm -Wno-such'
expect_error "no warning is named 'such'" sorc test one.test
