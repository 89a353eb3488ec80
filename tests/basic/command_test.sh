source "$(dirname "$0")/../support/lib.sh"

# Files as people save them give the same bytes.
printf '10 PRINT "Hi ♥":GOSUB 20:END\n20 IF 1 THEN RETURN\n' >clean.bas
sorc basic clean.bas -o clean.bin
sed 's/$/\r/' clean.bas >crlf.bas
tr '\n' '\r' <clean.bas >cr.bas
{ unhex EFBBBF; cat clean.bas; } >bom.bas
{ cat crlf.bas; unhex 1A; } >ctrl-z.bas
{ unhex FFFE; iconv -f UTF-8 -t UTF-16LE crlf.bas; } >utf16.bas
iconv -f UTF-8 -t UTF-16BE clean.bas >utf16be.bas
sed 's/^/\n \t\n/' clean.bas >blank.bas
sed 's/PRINT/print/; s/GOSUB/GoSub/; s/IF 1 THEN RETURN/if 1 then return/' clean.bas >lower.txt
for copy in crlf.bas cr.bas bom.bas ctrl-z.bas utf16.bas utf16be.bas blank.bas lower.txt; do
    expect_status 0 sorc basic "$copy" -o copy.bin
    expect_same copy.bin clean.bin
    expect_same stderr /dev/null
done

# A fault fails --check, and otherwise only warns. A failure leaves the old output alone.
printf '10 GOTO 20\n' >faulty.bas
expect_error 'faulty.bas:1:9: error: there is no line 20' sorc basic faulty.bas --check -o copy.bin
expect_same copy.bin clean.bin
expect_error 'standard output: error: cannot write: No space' \
    sh -c 'sorc basic faulty.bas --list -o copy.bin >/dev/full'
expect_same copy.bin clean.bin
expect_error 'standard output: error: cannot write: No space' sh -c 'sorc list clean.bas >/dev/full'
expect_status 0 sorc basic faulty.bas -o faulty.tape
expect_contains stderr 'faulty.bas:1:9: warning: there is no line 20 [-Wmissing-line]'
expect_status 0 sorc basic faulty.bas -o faulty.tape -Wno-missing-line
expect_same stderr /dev/null
expect_status 2 sorc basic clean.bas
expect_error 'clean.bas' sorc basic clean.bas -o clean.bas
printf ' ld a,1\n ret\n' >code.asm
expect_error 'does not look like BASIC' sorc basic code.asm -o copy.bin
expect_error 'faulty.bas: error: one file of machine code' sorc basic clean.bas --with faulty.bas --check
expect_error 'code.asm: error: --with needs a BASIC program' sorc pack code.asm --with code.asm -o copy.bin
echo 'one equ 1' >no_bytes.asm
expect_error 'no instructions or data' sorc basic clean.bas --with no_bytes.asm --check
sorc asm code.asm -o code.tape
expect_error 'holds no BASIC program' sorc basic code.tape --check

# Stored programs are inputs too, and keep their names.
expect_error 'faulty.tape:1:9: error: there is no line 20' sorc basic faulty.tape --check
sorc basic clean.bas --name KEEP -o clean.tape
sorc basic clean.tape -o again.tape
expect_same again.tape clean.tape
expect_status 0 sorc basic clean.tape -o nameless.bas
expect_contains stderr 'the name KEEP'
expect_status 0 sorc basic clean.tape --first 100 --step 5 --list
expect_equal "$(cat stdout)" $'100 PRINT "Hi {$99}":GOSUB 105:END\n105 IF 1 THEN RETURN'
expect_status 0 sorc basic clean.tape --crunch --xref
expect_contains stderr 'crunching saved 5 bytes'
expect_contains stdout '  20         10s'
sorc basic clean.tape --autorun -o stored-auto.tape
sorc basic clean.bas --autorun --name KEEP -o auto.tape
expect_same stored-auto.tape auto.tape
sorc basic auto.tape --renumber -o renumbered.tape
expect_same renumbered.tape auto.tape
printf '#autorun\n0 REM\n1 PRINT "♥"\n2 ON 1 GOTO 0,1,2\n' >loop.bas
expect_status 0 sorc basic loop.bas --renumber --list --unicode
expect_equal "$(cat stdout)" $'0 REM\n10 PRINT "♥"\n20 ON 1 GOTO 0,10,20\n#autorun'

# A listing rebuilds each kind of tape.
printf ' org 7000h\nstart: ret\n ds 20\n org 0\n nop\n' >high.asm
sorc basic clean.bas --with high.asm --name KEEP -o mixed.tape
for tape in clean.tape auto.tape mixed.tape; do
    sorc list "$tape" --unicode >keep.bas
    expect_contains keep.bas '10 PRINT "Hi ♥"'
    sorc basic keep.bas -o again.tape
    expect_same again.tape "$tape"
done

# Included files are found beside the file that names them, and their faults are placed in them.
mkdir lib
printf 'gosub @greet\nend\n#include "lib/greet.bas" // and more\n' >main.bas
printf '@greet:\n#INCLUDE "body.bas"\nreturn\n' >lib/greet.bas
printf '\nprint x\n' >lib/body.bas
expect_status 0 sorc basic main.bas --list
expect_equal "$(cat stdout)" $'10 GOSUB 30\n20 END\n30 PRINT X\n40 RETURN'
expect_contains stderr 'lib/body.bas:2:7: warning: X is never set'
expect_error 'lib/body.bas' sorc basic main.bas -o lib/body.bas
mkdir other
mv lib/body.bas other
expect_status 0 sorc basic main.bas -I other --check
expect_contains stderr other/body.bas:2:7
expect_error 'lib/greet.bas:2:10: error: cannot find the file lib/body.bas' sorc basic main.bas --check
mv other/body.bas BODY.BAS
expect_status 0 sorc basic main.bas --check
expect_contains stderr BODY.BAS:2:7
printf '#include "self.bas"\n#include "self.bas"\n' >self.bas
expect_error 'does one include itself?' sorc basic self.bas --check
printf '// nothing\n' >empty.bas
seq 1001 | sed 's/.*/#include "empty.bas"/' >many.bas
expect_error 'more than 1000 included files' sorc basic many.bas --check

# The examples are free of findings.
expect_status 0 sorc basic "$ROOT/examples/primes.bas" --check -Werror
expect_status 0 sorc basic "$ROOT/examples/canyon.bas" --with "$ROOT/examples/canyon.asm" --check -Werror
