# --symbols in each format and command, and what else guides sorc list.
source "$(dirname "$0")/../support/lib.sh"

printf ' org 100h\nmain: call twice\n ld (score),a\n ret\ntwice: add a,a\n ret\nspare: inc a\n ret\nscore equ 2000h\n' >game.asm
sorc asm game.asm -o game.tape --sym ours.sym
printf 'main: EQU 0x00000100\r\ntwice: EQU 0x00000107\r\nscore: EQU 0x00002000\r\n' >sjasmplus.sym
printf 'DEF l__CODE 0xB\nDEF s__DATA 0x2000\nDEF main 0x100\nDEF twice 0x107\nDEF score 0x2000\nLOAD game.ihx\n' >sdcc.noi
printf 'ASxxxx Linker V03\nArea   Addr\n_CODE 00000100 0000000B = 11. bytes\n     00002000  s__DATA\n     00000107  twice   game\n     00002000  score   game\n' >sdcc.map
printf 'twice   = $0107 ; addr, public, , game, , game.asm:5\nscore = $2000 ; const, local\n' >z88dk.map
for file in ours.sym sjasmplus.sym sdcc.noi sdcc.map z88dk.map; do
    sorc list game.tape --symbols $file -o back.asm
    expect_contains back.asm 'call twice'
    expect_contains back.asm 'ld (score),a'
    sorc asm back.asm -o back.tape
    expect_same back.tape game.tape
done

printf 'hl = 100h\nsub_0100 = 107h\nMON_VIDEO = 2000h\n' >odd.sym
sorc list game.tape --symbols odd.sym -o back.asm
sorc asm back.asm -o back.tape
expect_same back.tape game.tape

sorc debug game.tape --symbols sdcc.noi --batch --eval 'print twice' >said
expect_contains said 0107
sorc run game.tape --symbols sdcc.noi --headless --trace trace >/dev/null
expect_contains trace 'call twice'
printf 'program game.tape --symbols z88dk.map\ntest "t"\n set a = 4\n call twice\n expect a == 8\n' >a.test
sorc test a.test >/dev/null

printf 'a = 1\nwhat is this\n' >bad.sym
expect_error 'bad.sym:2: error: expected NAME' sorc list game.tape --symbols bad.sym
printf 'twice = $0007 ; addr, local, , , , game.asm:5\n' >z88dk.sym
expect_error "z88dk.sym:1: error: this address counts from" sorc list game.tape --symbols z88dk.sym
printf 'ASxxxx Linker V03\n  Value  Global    Value  Global\n' >narrow.map
expect_error 'narrow.map:2: error: a map in columns' sorc list game.tape --symbols narrow.map
printf 'ASxxxx Linker V03\nDecimal  [32-Bits]\n' >decimal.map
expect_error 'not in hexadecimal' sorc list game.tape --symbols decimal.map
echo >empty.sym
expect_error 'holds no symbols' sorc list game.tape --symbols empty.sym
seq -f 'n%.0f = 1' 65537 >many.sym
expect_error 'limit of 65536' sorc list game.tape --symbols many.sym

sorc list game.tape >plain.asm
expect_lacks plain.asm 'inc a'
sorc list game.tape --entry 109h --entry 100h --data 107h-108h >guided.asm
expect_contains guided.asm 'inc a'
expect_lacks guided.asm 'add a,a'
sorc asm guided.asm -o back.tape
expect_same back.tape game.tape
expect_error 'lies outside' sorc list game.tape --entry 5
expect_error '--data 5-6 lies outside' sorc list game.tape --data 5-6
expect_status 0 sorc list game.tape --entry 102h
expect_contains stderr 'inside the instruction at 0100h; to follow it, add --data 0100h-0101h'
expect_status 0 sorc list game.tape --entry 109h --data 109h
expect_contains stderr '--entry 0109h is shown as data'
expect_status 0 sorc list game.tape --entry 104h --data 103h -Werror
expect_status 2 sorc list game.tape --data 9-5

# A program's own source gives its lines too, but only while it makes the same bytes.
printf '%s\n' ' org 100h' 'start: ld a,N' 'finish: ret' >own.asm
sorc asm own.asm -D N=1 -o own.com
expect_status 0 sorc debug own.com --symbols own.asm -D N=1 --batch -e next
expect_contains stdout 'finish: ret'
expect_equal "$(cat stderr)" ''
expect_error 'not the source of own.com: they differ at 0101' sorc debug own.com --symbols own.asm -D N=2 --batch
