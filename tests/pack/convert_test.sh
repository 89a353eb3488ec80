source "$(dirname "$0")/lib.sh"

random_file game.bin 600
sorc pack game.bin --load 200h --go 210h --type 7 --name GAME -o game.tape
expect_equal "$(head -c 580 game.tape | tr -d '\0' | wc -c)" 0
expect_equal "$(hex -j $HEADER -N 17 game.tape)" 47414D45205507580200021002000000EC
expect_status 0 sorc info game.tape
expect_contains stdout 'file 1: GAME, machine code'
expect_contains stdout 'type 07, length 0258 (600 bytes), load 0200-0457, go 0210'

# Content decides, not the name.
for format in tape pt z80bin hex entry wav flac ogg mp3 aiff; do
    sorc pack game.tape --format $format -o mystery.dat 2>/dev/null
    sorc pack mystery.dat -o back.bin 2>/dev/null
    expect_same back.bin game.bin
done
sorc pack game.tape --baud 300 --format wav -o - | sorc pack /dev/stdin -o back.tape
expect_same back.tape game.tape

# What is dropped is named, unless a source still holds it.
expect_status 0 sorc pack game.tape -o back.bin
expect_contains stderr 'the name GAME, the file type 07, the load address 0200, the go address 0210'
printf ' org 100h\n ld a,"!"\n call 0E00Ch\n ret\n' >bang.asm
expect_status 0 sorc pack bang.asm -o bang.bin
expect_equal "$(<stderr)$(hex bang.bin)" 3E21CD0CE0C9
expect_error 'dropped' sorc pack game.tape -Werror -o strict.bin
[[ ! -e strict.bin ]] || fail 'an output was written despite an error'

# Several files.
sorc pack bang.asm game.tape -o both.tape
expect_error 'there are 2 (BANG, GAME); pick one with --file' sorc pack both.tape -o one.bin
sorc pack both.tape --file game -o one.tape
expect_same one.tape game.tape
expect_error 'no file named NONE; the tape holds: BANG, GAME' sorc pack both.tape --file NONE -o one.tape
sorc pack bang.asm game.tape -o joined.hex 2>/dev/null
expect_status 0 sorc info joined.hex
expect_contains stdout 'load 0100-0105'
expect_contains stdout 'load 0200-0457'

# A name from a tape chooses no path, and sends the terminal no codes.
sorc pack bang.asm --name '../x' -o up.tape
sorc pack bang.asm --name $'\e[2J\a' -o codes.tape
sorc pack bang.asm --name '..?X' -o alike.tape
cat up.tape codes.tape alike.tape >names.tape
mkdir outer
sorc pack names.tape -o outer/files/
expect_equal "$(find outer -type f | LC_ALL=C sort | xargs)" \
    'outer/files/__2J_.tape outer/files/___X-2.tape outer/files/___x.tape'
sorc info names.tape >listing
sorc pack names.tape -o one.bin 2>>listing || true
expect_equal "$(grep -cF '{$1B}[2J{$07}' listing)" 2
expect_lacks listing $'\e'

# ROM-PACs.
printf ' org 0C000h\n db 1\nstart: jr start\n end start\n' >pac.asm
sorc pack pac.asm -o pac.rom
expect_equal "$(hex -N 4 pac.rom) $(hex -j 8185 pac.rom)" '0118FEFF FFC301C0C301C0'
printf ' org 0C000h\n nop\n ret\n org 0DFFAh\n jp 0C001h\n' >warm.asm
sorc pack warm.asm -o warm.rom
expect_equal "$(hex -j 8186 warm.rom)" C301C0C300C0
sorc pack pac.rom --format chips -o chip.rom
cat chip-[1-4].rom | cmp - pac.rom
for i in 1 2 3 4; do mv chip-$i.rom "part $i of 4"; done
sorc pack part* -o whole.rom
expect_same whole.rom pac.rom
sorc pack bang.asm -o copied.rom 2>/dev/null
expect_equal "$(sorc run --headless copied.rom | head -c 1)" '!'

# The machine records audio, and a program with a loader of its own reads it through the UART.
cat >send.asm <<'END'
        org 100h
        ld b, 1
        call 0E024h
        ld a, "A"
next:   call 0E012h
        inc a
        cp "Z" + 1
        jr nz, next
        jp 0E027h
END
sed 's/^next: .*/next: push af\n call 0E00Fh\n call 0E00Ch\n pop af/' send.asm >receive.asm
sorc run --headless send.asm --record letters.wav >/dev/null
expect_equal "$(sorc run --headless receive.asm --tape letters.wav | head -c 26)" \
    ABCDEFGHIJKLMNOPQRSTUVWXYZ

# A snapshot of a program starts it.
sorc pack bang.asm -o bang.snp
expect_equal "$(sorc run --headless bang.snp | head -c 1)" '!'
expect_status 0 sorc info bang.snp
expect_contains stdout 'PC=0100'
poke bang.snp $((28 + 0x1D5)) 'DB01 0A00 80 00 0000 0041 00E0628B 0042 0B00 01 0200 00000081 00000082'
poke bang.snp $((28 + 0x1B7)) 'DD01 E301 F201'
expect_status 0 sorc info bang.snp
expect_contains stdout 'A = 1815'
expect_contains stdout 'B(1) = 2'

# Text formats, as people save them.
printf 'SE T=1\nLOG GAME\n' >commands.txt
printf '\xEF\xBB\xBFse t=1\r\n\r\n  log game\r\n\x1A' >saved.txt
sorc pack commands.txt -o batch.tape
sorc pack saved.txt --format batch -o saved.tape
expect_same saved.tape batch.tape
expect_equal "$(hex -j 580 -N 9 batch.tape)" 01534520543D310D72
sorc pack saved.tape -o back.txt
expect_same back.txt commands.txt
for extension in hex ent; do
    sorc pack game.tape -o clean.$extension 2>/dev/null
    { printf '\xFF\xFE' && tr A-Z a-z <clean.$extension | sed 's/\r*$/\r\n\r/' | sed 's/./&\x00/g; s/^/\x00/; 1s/^\x00//' && printf '\0'; } >wide.txt
    sorc pack wide.txt -o again.$extension
    expect_same again.$extension clean.$extension
done
