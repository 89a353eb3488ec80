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
expect_contains stderr '--ram has no effect: a snapshot'
expect_same given plain
SORC_MONITOR=m.rom is_quiet run a.snp
warns '--pac has no effect: a snapshot' debug --batch a.snp --pac none
warns '--monitor has no effect: a machine is booted only' pack a.asm -o a.tape --monitor m.rom
warns '--trace-lines has no effect without --trace [-Wignored-option]' run a.asm --trace-lines 5
is_quiet run a.asm --trace-lines 5 --trace-program --trace trace --speaker dac --audio a.wav --printer paper --printer-raw
is_quiet run a.asm --serial-in b.bas --serial-text --serial-format 7E1 --serial-overruns
warns '--serial-text has no effect: no file is sent' run a.asm --serial-out sent --serial-text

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
