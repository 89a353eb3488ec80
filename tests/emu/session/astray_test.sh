# A program that has gone astray is said to have, with no --check, and its status stays as it was.
source "$(dirname "$0")/../../support/lib.sh"

# Line 1 is the ORG.
program() { printf ' org 100h\n' >p.asm && printf '%s\n' "$@" >>p.asm; }
run() { sorc run --headless --cycles 40000000 "$@" >stdout 2>stderr || (($? == 3)); }
# strays LINE ADDRESS SOURCE...
strays() {
    program "${@:3}" && run p.asm
    expect_contains stderr "p.asm:$1: warning: the program ran into $2,"
    expect_equal "$(grep -c runaway stderr)" 1
}
is_sound() { program "$@" && expect_status 0 sorc run p.asm && expect_equal "$(cat stderr)" ''; }

strays 3 0105 ' ld a,65' ' call 0E01Bh'
expect_status 0 sorc run p.asm
expect_error 'ran into 0105' sorc run -Werror p.asm
expect_status 0 sorc run -Wno-runaway p.asm
expect_equal "$(cat stderr)" ''
strays 2 0105 ' ld a,65' ' db 3,3,3'
strays 2 010B ' ld a,65' 'room: ds 9'
strays 3 4000 ' ld hl,4000h' ' jp (hl)'
strays 2 9000 ' call 9000h' ' ret'
expect_contains stderr 'where there is no memory'
strays 2 0028 ' rst 28h'
strays 4 0300 ' ld bc,300h' ' push bc' ' ret'
strays 4 0300 ' ld bc,300h' ' push bc' ' jp 0E01Bh'
# By way of the screen, which is not blank.
strays 4 0028 ' ld a,0EFh' ' ld (0F100h),a' ' jp 0F100h'
expect_contains stderr 'from the instruction at F100'
# Long after the start, and so after several checkpoints.
strays 8 5000 ' ld de,5000' 'l: djnz $' ' dec de' ' ld a,d' ' or e' ' jr nz,l' ' jp 5000h'
strays 4 0000 ' ld hl,2020h' ' ld (0F000h),hl' ' call 0E205h' ' ret'
expect_contains stderr 'the word at F000'

# 00 is code like any other, once something has put it there.
is_sound ' nop' ' ds 300' ' ret'
is_sound ' xor a' ' ld (4000h),a' ' ld a,0C9h' ' ld (4001h),a' ' jp 4000h'
is_sound ' ld hl,4000h' ' ld de,4001h' ' ld bc,999' ' ld (hl),0' ' ldir' ' ld (hl),0C9h' ' jp 4000h'
is_sound ' ld hl,4400h' ' ld de,43FFh' ' ld bc,400h' ' ld (hl),0' ' lddr' ' ld a,0C9h' \
    ' ld (4400h),a' ' jp 4000h'

# With no source, from BASIC, and from the Monitor's prompt.
program ' nop' ' jp 5000h'
sorc asm p.asm -o p.tape
run p.tape
expect_contains stderr 'p.tape: warning: the program ran into 5000, which nothing has loaded or written, from the instruction at 0101'
run --pac none --tape p.tape --type 'LOG\n'
expect_contains stderr 'ran into 5000'
sorc asm p.asm --go 0 -o nowhere.tape 2>/dev/null
run nowhere.tape
expect_contains stderr 'the program starts at 0000, which nothing has loaded'
printf '10 POKE 260,0:POKE 261,64\n20 X=USR(0)\n' >p.bas
run p.bas
expect_contains stderr 'p.bas:2: warning: the program ran into 4000'

# Nothing raises interrupts.
program ' im 1' ' ei' ' halt' ' ret'
expect_status 0 sorc run p.asm
expect_contains stderr 'p.asm:4: warning: HALT waits for an interrupt'
is_sound ' ei' ' di' ' halt'
is_sound ' halt'
# With them disabled, only the code after it can show that it was meant as a wait.
for after in ' djnz wait' ' ld a,1' ' jr start'; do
    program 'start: ld b,50' 'wait: halt' "$after" ' ret'
    expect_status 0 sorc run p.asm
    expect_contains stderr 'p.asm:3: warning: nothing in a Sorcerer raises an interrupt'
done
for after in ' jr wait' ' jr $' ' ret' ' jp 0E003h' 'sub: ld a,1' ' db 1'; do
    is_sound 'wait: halt' "$after"
done
is_sound ' xor a' ' jr nz,$+3' ' halt' ' ld a,1'
is_sound ' di' ' halt' ' ld a,1'

# In tests and in the debugger.
program 'stop: ei' ' halt' 'fall: nop'
printf 'program p.asm\ntest "a"\nrun\nexpect 1\ntest "b"\nset pc=fall\nrun for 999\nexpect 1\n' >p.test
expect_status 0 sorc test --no-check p.test
expect_contains stderr 'p.asm:3: warning: HALT waits'
expect_contains stderr 'p.asm:4: warning: the program ran into 0103'
expect_status 0 sorc debug p.asm --batch -e continue -e start -e 'set pc=fall' -e continue \
    -e reverse-stepi -e stepi
expect_contains stdout 'p.asm:3: warning: HALT waits'
expect_equal "$(grep -c 'p.asm:4: warning: the program ran into 0103' stdout)" 2
expect_contains stdout 'Now in 0103'

# A BASIC error is one in a snapshot too.
printf '10 INPUT A\n20 PRINT 1/A\n' >p.bas
sorc pack p.bas -o p.snp
expect_error 'p.snp: error: ?/0 ERROR IN 20' sorc run p.snp --type '0\n'
expect_status 0 sorc run p.snp --type '1\nPRINT 1/0\n'
expect_status 0 sorc debug p.snp --batch -e 'type 0\n' -e continue
expect_contains stdout '?/0 ERROR IN 20'
