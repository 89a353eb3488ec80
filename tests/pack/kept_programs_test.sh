# Programs in the shapes that people kept them in.
source "$(dirname "$0")/lib.sh"

# BASIC's memory, saved from 0100: with its own jump, and with the start that disk owners patched in.
printf '10 PRINT "FROM COM"\n' >hello.bas
sorc run --headless hello.bas --dump memory >/dev/null
dd if=memory of=plain.com bs=256 skip=1 count=1 status=none
cp plain.com patched.com && poke patched.com 0 21FF7FC306E0
for file in plain.com patched.com; do
    expect_equal "$(sorc run --headless $file --type 'RUN\n' | grep -c 'FROM COM')" 1
    expect_equal "$(sorc list $file | head -n 1)" "$(<hello.bas)"
    sorc pack $file -o copy.com
    expect_same copy.com $file
done

# Machine code may hold the bytes of BASIC's pointer by chance.
printf ' org 100h\n ld c,2\n ld e,"M"\n jp 5\n ds 149h-$,1\n push de\n ld bc,0\n ds 200,1\n dw 0,0\n' >code.asm
sorc asm code.asm -o code.com
expect_equal "$(sorc run --headless code.com)" M

# The Word Processor's memory.
{ unhex C303C0 && head -c $((0x6FD)) /dev/zero && printf '\016%.0s' {1..14}; } >text.com
printf '\002Dear\016Sir\r\003\016\016' >>text.com
expect_equal "$(sorc list text.com)" 'Dear Sir'
sorc pack text.com --format wp -o text.tape
expect_equal "$(sorc list text.tape)" 'Dear Sir'
for slot in '' '--pac none'; do
    expect_error "the Word Processor Pac's ROM with --pac" sorc run --headless text.com $slot
done
# This stands in for the cartridge: its cold start never ends, and C003 shows the text's first letter.
printf ' org 0C000h\n jp $\n ld a,(80Fh)\n call 0E00Ch\n jr $\n' >editor.asm
sorc pack editor.asm -o editor.rom
expect_equal "$(sorc run --headless text.com --pac editor.rom)" D

# A ROM-PAC that was saved as C000-E000.
printf ' org 0C000h\n ld a,"P"\n call 0E00Ch\n jr $\n' >pac.asm
sorc pack pac.asm -o pac.rom
{ cat pac.rom && unhex C3; } >pac.bin
sorc pack pac.bin --load 0C000h -o pac.tape 2>/dev/null
sorc run --headless pac.tape >out
expect_contains out P
sorc pack pac.tape -o copy.rom 2>/dev/null
expect_same copy.rom pac.rom

# The Sol-20 pads names with 00, and puts an address on each line of a script.
printf 'ENTER 0100\r\n0100: 3E 41 \r\n0200: C9/\r\n' >sol.ent
sorc pack sol.ent -o sol.hex
expect_equal "$(<sol.hex)" $':020100003E417E\n:01020000C934\n:00000001FF'
printf 'EN 0\n10000: 00/\n' >far.ent
expect_error 'far.ent:2:1: error: expected an address' sorc info far.ent
sorc pack sol.ent --format pt --name 'AB{$00}{$00}{$00}' -o sol.tape 2>/dev/null
for name in AB 'AB{$00}{$00}{$00}'; do
    sorc pack sol.tape --file "$name" -o copy.tape
    expect_same copy.tape sol.tape
done

# A loader of the program's own, and the bytes that it reads.
cat >loader.asm <<'END'
        include "sorcerer.inc"
        org 100h
        ld b,1
        call MON_MOTOR_ON
sync:   call get
        cp 0A5h
        jr nz,sync
next:   call get
        cp "."
        ret z
        call MON_SEND
        jr next
get:    in a,(0FDh)
        and 2
        jr z,get
        in a,(0FCh)
        ret
END
sorc pack loader.asm -o loader.tape
for size in 30 100; do
    message=$(printf "%0${size}d" 7)
    { cat loader.tape && head -c 700 /dev/zero && printf '\245%s.' "$message"; } >whole.tape
    sorc pack whole.tape -Werror -o whole.wav
    sorc pack whole.wav -Werror -o copy.tape
    for file in whole.tape whole.wav copy.tape; do
        sorc run --headless --pac none --tape $file --type 'LOG\n' >out
        expect_contains out "$message"
        sorc run --headless $file >out
        expect_contains out "$message"
    done
done
expect_status 0 sorc list whole.tape
expect_contains stderr 'bytes with no header follow this file, and are not listed'
{ cat loader.tape && printf '\245ab.'; } >short.tape
expect_equal "$(sorc run --headless short.tape | head -n 1)" ab
expect_status 0 sorc pack short.tape -o copy.tape
expect_contains stderr '4 stray bytes after a file, taken for noise, are dropped'
