# Each run-time check finds its fault at the right line, and lets sound programs pass. Any arguments
# are options, to try other firmware with.
source "$(dirname "$0")/../../support/lib.sh"
run=(sorc run --headless --check --cycles 20000000 "$@")

# A slash separates lines, and line 1 is the ORG.
program() { printf ' org 100h\n%s\n' "$1" | sed 's| / |\n |g; s/^ \([a-z]*:\)/\1/; s/\n \([a-z]*:\)/\n\1/g' >p.asm; }
# finds LINE TEXT CHECK PROGRAM
finds() {
    program " $4"
    "${run[@]}" p.asm >stdout 2>stderr && fail "no finding in: $4"
    grep -F "$2" stderr | grep -q "^p.asm:$1: error: .*\[$3\]$" || fail "$4: $(cat stderr)"
    "${run[@]}" --no-check "$3" p.asm >stdout 2>stderr || true
    expect_lacks stderr "[$3]"
}
passes() {
    program " $1"
    expect_status 0 "${run[@]}" p.asm
}

finds 2 'reads 0104 (room), which was never set' unset-read 'ld a,(room) / ret / room: ds 1 / db 0'
finds 3 '(room+1)' unset-read 'ld hl,room+1 / ld a,(hl) / ret / room: ds 2'
finds 3 'reads 4000' unset-read 'ld hl,4000h / inc (hl) / ret'
finds 3 '(word+1)' unset-read 'ld (word),a / ld hl,(word) / ret / word: ds 2'
finds 4 'the routine called at 0104' unset-read 'nop / ld hl,text / call 0E1BAh / ret / text: ds 4'
finds 3 'the routine called at 0103' unset-read 'ld hl,text / jp 0E1BAh / text: ds 4'
finds 4 'reads' unset-read 'ld hl,room / ld de,4000h / ld a,(hl) / ld (de),a / or a / ret / room: ds 1'
finds 6 'a copy of memory that was never set' unset-read \
    'ld hl,room / ld de,4000h / ld bc,2 / ldir / ld a,(4001h) / ret / room: ds 2'
finds 6 'a copy of memory' unset-read \
    'ld hl,room / ld de,4000h / ld a,(hl) / ld (de),a / ld a,(4000h) / ret / room: ds 2'
finds 5 'copies to the screen' unset-read 'ld hl,room / ld de,0F080h / ld bc,2 / ldir / ret / room: ds 2'
passes 'push ix / push bc / pop de / pop hl / dec sp / dec sp / pop af / ret'
passes 'ld hl,room / ld (hl),0 / ld de,room+1 / ld bc,7 / ldir / ld a,(room+7) / ret / room: ds 8'
passes 'ld hl,room / ld de,4000h / ld b,8 / more: ld a,(hl) / inc hl / ld (de),a / inc de / djnz more / ret / room: ds 8'
passes 'ld hl,4000h / ld de,5000h / ld a,(de) / ld c,(hl) / ld (hl),a / ld a,c / ld (de),a / ret'
passes 'ld ix,4000h / ld a,(ix+64) / ld (ix+0),a / ret'
passes 'ld hl,room / set 0,(hl) / bit 0,(hl) / ret / room: ds 1'
passes 'ld bc,(count) / ret / count: db 3 / other: ds 1'
passes 'ld a,(room) / ret / room: ds 4,0'
passes 'ld hl,1000h / more: inc h / ld a,(hl) / cpl / ld (hl),a / cp (hl) / cpl / ld (hl),a / jr z,more / ret'
passes 'ld b,40 / more: push bc / call 0E205h / pop bc / djnz more / ret'
passes 'jp 0E000h'

finds 2 'which is data, not code' run-data 'ld a,1 / text: db "HI",0C9h'
finds 3 '(table)' run-data 'nop / jp table / table: dw 0,0C9h'
finds 2 'where no code was ever put' run-data 'call 4000h / ret'
finds 2 'where no code was ever put' run-data 'ld a,1 / room: ds 2 / ret'
passes 'call skip / db "inline",0 / ret / skip: pop hl / more: ld a,(hl) / inc hl / or a / jr nz,more / jp (hl)'
passes 'ld a,3Ch / ld (slot),a / slot: db 0 / ld a,0C9h / ld (room),a / jp room / room: ds 1'
passes 'db 3Eh / xor a / db 0DDh,7Ch / db 0C3h / dw done / done: ret'
passes 'ld hl,block / ld de,4000h / ld bc,4 / ldir / jp 4000h / block: / phase 4000h / jp there / there: ret / dephase'
printf '\x3E\x01\xC9' >routine.bin
passes 'jp routine / routine: incbin "routine.bin"'

finds 2 'writes to E123, which is ROM' rom-write 'ld (0E123h),a / ret'
finds 3 'writes to F800' rom-write 'ld hl,0F800h / ld (hl),1 / ret'
finds 2 'where there is no memory' rom-write 'ld (9000h),a / ret'
printf ' org 0C000h\ngo: ld hl,count\n inc (hl)\n halt\ncount: db 0\n org 0DFFAh\n jp go\n jp go\n' >pac.asm
expect_error 'pac.asm:3: error: the instruction at C003 (go+3) writes to C005 (count)' "${run[@]}" pac.asm

finds 4 '(score), which is data' stack-overflow \
    'ld sp,top / ld b,3 / more: push hl / djnz more / halt / score: db 0 / ds 4 / top:'
finds 4 '(room+1), which is data' stack-overflow \
    'ld sp,top / push hl / call done / done: halt / room: ds 2 / ds 2 / top:'
# Ending a frame with LD SP keeps the room that the stack was given.
passes 'ld sp,top / call own / call own / halt / own: push ix / ld ix,0 / add ix,sp / push af / ld sp,ix / pop ix / ret / ds 32 / top:'
finds 3 'which is code' stack-overflow 'ld sp,top / push hl / halt / nop / nop / top:'
finds 3 'the routine called at' stack-overflow 'ld sp,top / call 0E205h / halt / score: ds 64 / ds 4 / top:'
passes 'ld sp,top / push hl / push hl / halt / score: db 0 / ds 4 / top:'
passes 'ld sp,top / push hl / push hl / push hl / halt / bottom: dw 0 / dw 0 / dw 0 / top:'
passes 'start: ld sp,start / call 0E205h / halt'

# A line is reported once, with the macro use that led to it.
cat >macro.asm <<'END'
        org 100h
spoil   macro
        ld (0E000h),a
        endm
        ld b,5
more:   spoil
        djnz more
        ret
END
expect_error 'macro.asm:3: error' "${run[@]}" macro.asm
expect_contains stderr 'macro.asm:6: note'
expect_equal "$(grep -c error stderr)" 1
expect_status 0 sorc run --headless "$@" macro.asm

cat >faults.bas <<'END'
10 X=PEEK(20000)
20 POKE -8000,1
30 POKE 260,0:POKE 261,64:POKE 16385,201
40 X=USR(0)
END
expect_error 'faults.bas:1: error: line 10 reads 4E20' "${run[@]}" faults.bas
expect_contains stderr 'faults.bas:2: error: line 20 writes to E0C0'
expect_contains stderr 'faults.bas:4: error: line 40 leads to 4000'
cat >sound.bas <<'END'
10 CLEAR 200:DIM A(20),B$(5):DEF FNA(X)=X*X
20 FOR I=1 TO 40:B$(I/8)=STR$(FNA(I))+"X":A(I/2)=SQR(I):PRINT B$(I/8);FRE(""):NEXT
30 OUT 255,1:Z=INP(254):READ D,D$:INPUT E$:DATA 1,TWO
40 POKE 0,201:POKE 260,0:POKE 261,0:Z=USR(0)+PEEK(0)
END
expect_status 0 "${run[@]}" sound.bas --type 'HI\nLIST\n'
printf '10 POKE 260,0:POKE 261,0:X=USR(0)\n' >usr.bas
printf ' org 0\n ld a,(room)\n jr text\nroom: ds 1\ntext: db 0,0C9h\n' >usr.asm
expect_error 'usr.asm:2: error: the instruction at 0000 reads 0005' "${run[@]}" usr.bas usr.asm
expect_contains stderr 'usr.asm:3: error: the instruction at 0003 leads to 0006'

# The firmware by itself, from power-on.
expect_status 0 "${run[@]}" --type '10 A$=A$+"X":PRINT 1/3;A$\nRUN\nLIST\nBYE\nTE 0 F\nDU E000 E010\n'
