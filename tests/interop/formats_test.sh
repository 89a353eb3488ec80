# MAME loads what we write, and we read what it records.
source "$(dirname "$0")/../pack/lib.sh"
source "$HERE/mame.sh"

cat >hello.asm <<'END'
        org 400h
text:   db "IT RUNS", 13, 0
start:  ld hl, text
        call 0E1BAh
stay:   jr stay
        end start
END
sorc pack hello.asm --format z80bin -o hello.bin
mame_run --quickload hello.bin until 'IT RUNS'
sorc pack hello.asm -o hello.snp
mame_run --quickload hello.snp until 'IT RUNS'
sorc pack hello.asm --baud 300 -o hello.wav
mame_run --tape hello.wav type 'SE T=1\nLOG\n' until 'IT RUNS'
sorc pack hello.asm -o hello.rom 2>/dev/null
mame_run --pac hello.rom until 'IT RUNS'
printf '10 AB=6:CD=7\n20 PRINT "MAKES";AB*CD\n' >sum.bas
sorc pack sum.bas --format z80bin -o sum.bin
mame_run --pac "$BUILD/basic.rom" --quickload sum.bin until 'MAKES 42'
echo 'MAME runs our z80bin, snapshot, 300-baud audio and copying ROM-PAC'

mame_run --record saved.wav type 'SA FIRST E000 E1FF\n' wait 14 type 'SE T=1\nSA SLOW E200 E21F\n' wait 20
sorc pack saved.wav --format bin -o saved/ 2>/dev/null
cat saved/FIRST.bin saved/SLOW.bin | cmp - <(head -c 544 "$BUILD/monitor.rom")
echo "we read MAME's recording, at both rates"
