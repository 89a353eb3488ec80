# How a source gets the library's routines: which are assembled, whose name wins, and where they go.
source "$(dirname "$0")/../support/lib.sh"

# write FILE LINE...: writes the source, after an INCLUDE of the library.
write() {
    local file=$1
    shift
    printf '%s\n' ' include "library.inc"' "$@" >"$file"
}
value_of() { sed -n "s/^$1:\tEQU 0*\(.*\)h/\1/p" "${2:-out.sym}"; }
build() { expect_status 0 sorc asm "$@" -o out.hex --sym out.sym -Werror; }

# Only what is used is assembled, and whatever that calls.
write none.asm ' org 100h' ' ld a,KEY_A' ' ret'
expect_status 0 sorc asm none.asm -o none.bin
expect_equal "$(hex none.bin)" 3E42C9
write some.asm ' org 100h' ' jp DIVIDE_SIGNED'
build some.asm
expect_equal "$(value_of divide_signed)" 103
[[ $(value_of divide_by_byte) ]] || fail 'a routine that is called in turn is missing'
expect_lacks out.sym multiply
expect_status 0 sorc asm some.asm -o some.bin -l some.lst
expect_contains some.lst 'divide_by_byte:'
expect_lacks some.lst IFUSED

# Without the INCLUDE a name is undefined, and the message says why. Helpers are never offered.
printf ' call plot\n ld a,KEY_A\n' >bare.asm
expect_error "'plot' is not defined; INCLUDE \"library.inc\" defines it" sorc asm bare.asm -o x.bin
expect_contains stderr "'KEY_A' is not defined; INCLUDE \"library.inc\" defines it"
write typo.asm ' call dra_line'
expect_error "did you mean 'draw_line'" sorc asm typo.asm -o x.bin
write helper.asm ' call divide_signed' ' call lib_negate'
expect_error "'lib_negate' is not defined" sorc asm helper.asm -o x.bin

# The program's own name wins, in any letter case, and the library still calls its own.
write own.asm ' org 100h' ' call divide' ' ld a,KEY_A' ' jp divide_signed' 'Divide: halt' 'KEY_A equ 7'
expect_status 0 sorc asm own.asm -o own.bin
expect_equal "$(hex own.bin | head -c 18)" CD08013E07C3090176
write same.asm ' org 100h' ' jp divide_signed' 'divide: halt'
printf '%s\n' 'program same.asm -D divide_by_byte=1' 'test "own"' 'call divide_signed with hl=-42, de=6' \
    'expect hl == -7 && divide == $103 && sorc_library.divide > divide' >same.test
expect_status 0 sorc test same.test

# So does a project's own library.inc, but its copy of sorcerer.inc does not reach the routines.
mkdir project
echo 'plot equ 1234h' >project/library.inc
write project/main.asm ' call plot'
expect_status 0 sorc asm project/main.asm -o main.bin
expect_equal "$(hex main.bin)" CD3412
mv project/library.inc project/sorcerer.inc
write project/main.asm ' call unplot'
(cd project && build main.asm)

# Modules share one copy, and a public name wins too.
write first.asm ' org 100h' ' extern second' ' call random' ' call inkey' ' jp second'
write second.asm ' public second' 'second: jp random'
build first.asm second.asm
expect_equal "$(grep -c 'random:' out.sym)" 1
write second.asm ' public second, inkey' 'second:' 'inkey: ret'
expect_error "'inkey' is another module's; declare it here with EXTERN" sorc asm first.asm second.asm -o x.bin

# Every dialect gives the same routines.
write plain.asm ' call multiply' ' ret'
expect_status 0 sorc asm plain.asm -o plain.bin
for dialect in devpac intel m80 mac tasm sjasmplus zmac z80asm z88dk sdas gas pasmo; do
    case $dialect in
    tasm) include='#include' ;;
    sdas | gas) include=' .include' ;;
    *) include=' include' ;;
    esac
    printf '%s\n' "$include \"library.inc\"" ' call multiply' ' ret' >dialect.asm
    expect_status 0 sorc asm --dialect $dialect dialect.asm -o dialect.bin
    expect_same dialect.bin plain.bin
done

# The routines follow the main stretch of code, and later sections follow them.
write vectors.asm ' org 0' ' jp start' ' org 100h' 'start: nop' ' jp delay' ' org USER_GLYPHS' ' db 1'
build vectors.asm
expect_equal "$(value_of delay)" 104
write sections.asm ' org 100h' ' jp read_joystick' ' section bss' 'free: ds 1'
build sections.asm
expect_equal "$(value_of free)" 109
write aside.asm ' org 100h' ' jp delay' ' org USER_GLYPHS' ' db 1' ' section other' ' org 800h' ' nop' ' nop'
build aside.asm
expect_equal "$(value_of delay)" 103

# With no instructions in the code section, they follow the section that has them.
write absolute.asm ' aseg' ' org 1000h' ' jp delay' ' ds 5' ' org 2000h' ' db 1' ' end'
for dialect in zilog m80; do
    build --dialect $dialect absolute.asm
    expect_equal "$(value_of delay)" 1008
done
write named.asm ' org 100h' ' section code_user' ' jp delay' ' section data_user' ' defb 1'
build --dialect z88dk named.asm
expect_equal "$(value_of delay)" 104
write apart.asm ' org 100h' ' jp delay' ' section library' ' org 2000h'
build apart.asm
expect_equal "$(value_of delay)" 2000

# They never lie over the program's bytes or its reserved room in silence.
for directive in 'db 1' 'reserve 1'; do
    write over.asm ' org 100h' ' jp delay' ' org 105h' " $directive"
    expect_error "over.asm:5: error: the library's routines, at 0103-" sorc asm over.asm -o x.bin
done
for store in '(110h),a' '(110h),hl' '(110h),de' '(110h),sp' '(110h),iy'; do
    write store.asm ' org 100h' " ld $store" ' jp delay'
    expect_error "store.asm:3: error: the library's routines, at 010" sorc asm store.asm -o x.bin
    expect_contains stderr 'where this stores'
done
write store.asm ' org 100h' ' ld a,(120h)' ' ld de,(120h)' ' ld (ix+22h),1' ' ld (reg_a),a' \
    ' ld (LIBRARY_VARIABLES-2),hl' ' ld (LIBRARY_VARIABLES+32),a' ' jp divide'
build store.asm
for use in ' ld (LIBRARY_VARIABLES-1),hl' $' org LIBRARY_VARIABLES+31\n ds 1'; do
    write variables.asm ' org 100h' ' jp delay' "$use"
    expect_error 'where the library keeps its variables' sorc asm variables.asm -o x.bin
done
for use in hl,free hl,free+8 'hl,(8+free)&0FFF0h' 'h,high free' sp,free+100h; do
    for mark in 'free:' 'free equ $'; do
        write free.asm ' org 100h' " ld $use" ' jp delay' "$mark"
        expect_error "routines begin at 'free'" sorc asm free.asm -o x.bin -Werror=end-label
    done
done
write stack.asm ' org 100h' ' ld sp,stack' ' jp delay' ' ds 40' 'stack:'
build stack.asm
write free.asm ' org 100h' ' ld hl,free' ' jp read_joystick' ' section library' ' section bss' 'free:'
build free.asm
expect_equal "$(value_of free)" 10C
write length.asm ' org 100h' ' ld bc,text_end-text' ' jp delay' 'text: db "HI"' 'text_end:'
build length.asm

# A buffer that the assembler cannot see is found when it is written, by the program or for it.
for writer in 'ld (hl),a' 'call unpack'; do
    write buffer.asm ' org 100h' ' ld hl,118h' ' ld de,118h' ' ld a,1' " ${writer/call/ld hl,packed : call}" \
        ' halt' 'packed: incpack "none.bin"' ' section library' ' org 118h' ' extern divide'
    expect_error "writes to 0118" sorc run --headless --check buffer.asm
    expect_contains stderr "which is one of the library's routines"
done

# The library's variables hold anything at power-on.
for pair in stop_tune,sound_frame start_tune,sound_frame seed_random,random seed_random,random_word; do
    write unset.asm ' org 100h' ' ld hl,tune' " call ${pair#*,}" ' halt' 'tune: db NOTE_A4,1,0'
    expect_error 'which was never set; call seed_random' sorc run --headless --check unset.asm
    sed -i "s/^ call/ call ${pair%,*}\n&/" unset.asm
    expect_status 0 sorc run --headless --check unset.asm
done

# The same source works from a ROM-PAC, under CP/M and in RAM.
write anywhere.asm ' ld hl,1978' ' call seed_random' ' ld a,1' ' call random_below' ' ld de,-6' \
    ' ld hl,-7' ' call multiply' ' ld bc,0A14h' ' ld a,4' ' call print_padded' ' halt'
for place in 'pac.rom --load 0C000h' cpm.com 'ram.tape --load 100h'; do
    expect_status 0 sorc asm anywhere.asm -o $place
    printf '%s\n' "program ${place%% *}" 'test "runs"' run 'expect screen at 10, 20 == "0042"' >run.test
    expect_status 0 sorc test run.test
done

# The debugger steps into a routine and shows its source, which is on no disk.
write steps.asm ' org 100h' ' call read_joystick' ' halt'
expect_status 0 sorc debug steps.asm --batch -e step -e backtrace -e finish
expect_contains stdout 'read_joystick at sorc-library.asm:'
expect_contains stdout 'in a,(PORT_PARALLEL)'

# Coverage is of the program's own lines.
printf '%s\n' 'program steps.asm' 'test "runs"' run 'expect a == 0' >steps.test
expect_status 0 sorc test steps.test --coverage steps.info
expect_contains steps.info DA:3,1
expect_lacks steps.info sorc-library
