# try_tapes OPTION...: loads labelled, self-starting and mixed tapes through the cassette port, with
# 16, 32 and 48 KB, on the firmware that the options of `sorc run` give.

# play TAPE KEYS: the transcript is left in `stdout`.
play() { expect_status 0 sorc run --headless "${machine[@]}" --tape "$1" --type "$2"; }

write_tape_sources() {
    cat >count.bas <<'END'
@again:
n=n+1:a$=a$+"x"
if n<3 then @again
print "count";n;a$
END
    # The strings fill their space many times over, and must not touch the code.
    cat >mixed.bas <<'END'
0 if k then print "sum";peek({total});peek({glyph});b$:end
clear 200:dim a(50)
for i=1 to 90:b$=right$(b$+chr$(i+32),3):next
poke 260,{low triple}:poke 261,{high triple}
for i=1 to 3:poke {operand},i:k=usr(0):next
k=1:goto 0
END
    cat >mixed.asm <<'END'
        org 0
operand: db 0
        org HOME
total:  db 100
triple: scf                     ; a digit, 37h
        ld a,(operand)
        ld hl,total
        ld b,a
        add a,a
        add a,b
        add a,(hl)
        ld (hl),a
        ret
        org 0FE00h
glyph:  db 77
        end triple
END
}

try_tapes() {
    local ram home machine
    write_tape_sources
    sorc basic count.bas -o labelled.tape
    sorc basic count.bas --autorun -o auto.tape
    for ram in 16 32 48; do
        machine=("$@" --ram "$ram")
        play labelled.tape 'CLOAD\nRUN\n'
        expect_contains stdout 'count 3 xxx'
        play auto.tape 'BYE\nLOG\n'
        expect_contains stdout 'count 3 xxx'

        for home in 16 $((ram * 1024 - 512)); do
            sorc basic mixed.bas --with mixed.asm -D "HOME=$home" -o mixed.tape
            # Stray digits after the program must not pass for a line to start at.
            play mixed.tape 'FOR I=600 TO 1100:POKE I,55:NEXT\nBYE\nLOG\n'
            expect_contains stdout 'sum 118  77 xyz'
            # An added line moves the installer, and a second RUN leaves the code as it is.
            play mixed.tape 'CLOAD\n999 REM MORE\nRUN\nRUN\n'
            expect_contains stdout 'sum 118  77 xyz'
            expect_contains stdout 'sum 136  77 xyz'
        done
    done

    # Code for the top of 48 KB finds no room in less.
    machine=("$@" --ram 32)
    play mixed.tape 'CLOAD\nRUN\n'
    expect_contains stdout '?OM ERROR IN 0'

    # Code may land on the tape's own copy of it.
    printf ' org 500h\nfirst: db 1\n ds 9000,2\nlast: db 3\n' >large.asm
    printf 'print "ends";peek({first});peek({first}+4000);peek({last})\n' >large.bas
    sorc basic large.bas --with large.asm -o large.tape
    machine=("$@" --ram 16)
    play large.tape 'CLOAD\nRUN\n'
    expect_contains stdout 'ends 1  2  3'
}
