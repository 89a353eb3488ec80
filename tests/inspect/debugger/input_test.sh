# Where commands come from, what is said of bad ones, and the exit status.
source "$(dirname "$0")/lib.sh"

# refused TEXT COMMAND [PROGRAM]
refused() { expect_error "$1" sorc debug "${3:-tour.asm}" --batch -e "$2"; }
refused "there is no command 'fly'" fly
refused 'could be any of reverse-continue' re
refused "'nowhere' is not defined" 'break nowhere'
refused "'typo' is not defined" 'break start if typo'
refused "no source file 'other.asm'" 'break other.asm:1'
refused 'no code at line 99 or after it' 'break 99'
refused 'an address must be from' 'x 70000'
refused 'the count must be from 1 to 65536' 'x/70000 0'
refused 'a count must be from 1' 'step 0'
refused 'there is no breakpoint 7' 'delete 7'
refused '256 does not fit in a' 'set a = 256'
refused "'total' is not a register" 'set total = 1'
refused 'nothing has called this routine' finish
refused "'continue' takes nothing after it" 'continue 3'
refused 'a command has at most 4096' "print $(printf '%05000d' 1)"
refused 'no BASIC line 15' 'break 15' gosubs.bas
refused 'a string and a number are mixed' 'break 20 if A$=1' gosubs.bas
refused "expected ')'" 'print (1' gosubs.bas
refused 'division by zero' 'print 1/X' gosubs.bas
refused 'does not have this function' 'print RND(1)' gosubs.bas
refused 'nest 100 deep' "print $(printf '(%.0s' {1..200})" gosubs.bas
refused 'has not made a variable X' 'set X = 1' gosubs.bas

# A file ends at its first error; a pipe goes on. Both fail.
printf 'echo one\nfly\necho two\n' >commands
expect_error 'commands:2: error' sorc debug tour.asm -x commands --batch
expect_lacks stdout two
expect_error 'standard input:2: error' sorc debug tour.asm <commands
expect_contains stdout two
echo 'source loop' >loop
expect_error 'may nest 16 deep' sorc debug tour.asm -x loop --batch
for ((i = 0; i <= 1000; i++)); do echo 'break start'; done >many
expect_error 'many:1001: error: there may be 1000 breakpoints' sorc debug tour.asm -x many --batch

printf '# a remark\n\nuntil 10\nprint hl\nquit\necho late\n' >clean
sorc debug tour.asm -x clean --batch >expected
expect_contains expected 'hl = 42'
expect_lacks expected late
{ printf '\xEF\xBB\xBF' && sed 's/$/\r/; s/print/PRINT/' clean && printf '\x1A'; } >untidy
sorc debug tour.asm -x untidy --batch >actual
expect_same actual expected
sorc debug tour.asm <untidy >actual
expect_same actual expected
{ printf '\xFF\xFE' && sed 's/./&\x00/g; s/$/\n/' clean | tr '\n' '\1' | sed 's/\x01\x01/\n\x00/g'; } >wide
sorc debug tour.asm -x wide --batch >actual
expect_same actual expected

printf ' org 100h\nagain: inc hl\n ld (0),hl\n jr again\n' >forever.asm
expect_status 3 sorc debug forever.asm --cycles 100000 --batch -e continue
expect_contains stdout 'Still running at the limit'

expect_status 0 sorc debug tour.asm --batch -e 'screenshot now.png'
expect_contains now.png PNG
expect_status 1 sorc debug tour.asm --batch -e 'screenshot tour.asm'
expect_same tour.asm "$HERE/tour.asm"

# The page names every command that `help` does.
sorc debug tour.asm --batch -e help | sed -n 's/^  \(info [a-z]*\|[a-z-]*\) .*/\1/p' >names
(($(wc -l <names) > 40)) || fail 'help lists too few commands'
while read -r name; do expect_contains "$ROOT/docs/debugging.md" "\`$name"; done <names
