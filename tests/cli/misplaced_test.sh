# A file that is given where it does not belong is said to be what it is.
source "$(dirname "$0")/../support/lib.sh"

printf ' org 100h\nstart: ret\n' >good.asm
echo '10 PRINT 1' >good.bas
sorc run good.asm --screenshot shot.png >/dev/null
printf '#include <stdio.h>\n\nint main(void) {\n    puts("hi");\n}\n' >hello.c
printf 'static int twice(int n) {\n    return 2 * n;\n}\n' >part.h
printf 'program good.asm\r\ntest "it"\r\n call start\r\n expect a == 0\r\n' >one.test
printf '#!/bin/sh\necho hi\n' >build
printf '<!doctype html>\n<p>Not found\n' >download
printf 'all:\n\ttrue\n' >Makefile
printf '%%PDF-1.4\n' >manual.asm
gzip <good.asm >good.gz
sorc asm good.asm -l good.lst
cp shot.png shot.tape

while read -r file kind; do
    for command in 'asm -o out.tape' 'basic -o out.tape' 'pack -o out.tape' run 'debug --batch' list info \
        'basic good.bas -o out.tape --with' test; do
        [[ "$command $file" != 'test one.test' ]] || continue
        expect_error "$file: error: " sorc $command "$file"
        expect_contains stderr "this is $kind"
        expect_equal "$(grep -c error: stderr)" 1
    done
done <<'END'
shot.tape a PNG picture
manual.asm a PDF document
good.gz a gzip archive
part.h a C source
one.test a script for 'sorc test'
build a script for another program
download a web page
Makefile a makefile
good.lst an assembler's listing
END
[[ ! -e out.tape ]]
expect_error 'this is a PNG picture' sorc asm shot.png -o out.tape
expect_error 'this is a PNG picture' sorc basic good.bas -o out.tape --with shot.png
expect_error 'this is a PNG picture' sorc test shot.png
for option in --keys --tape --monitor --pac; do expect_error 'this is a PNG picture' sorc run $option shot.png; done
expect_error 'this is a PNG picture' sorc debug --batch -x shot.png
echo ' include "shot.png"' >outer.asm
expect_error 'this is a PNG picture' sorc asm outer.asm -o out.tape

# A source's name has it tried as one first.
cp hello.c hello.asm
expect_error 'this looks like a C source' sorc asm hello.asm -o out.tape
expect_error 'this looks like a C source' sorc run hello.asm
for file in good.{tape,hex,wav}; do
    sorc asm good.asm -o $file
    expect_error "which 'sorc list' turns into source" sorc asm $file -o out.tape
done

# A source under any name may start with a line for the shell, or include a header.
echo ' nop' >standard.h
printf '#!/usr/bin/env -S sorc run\n#include <standard.h>\n#include <stdefs.h>\n' >script
cp standard.h stdefs.h
sorc asm script -I . -o out.bin
expect_equal "$(hex out.bin)" 0000

# A 00 within a line is shown by its place.
printf ' nop\r\n nop\r\n n\0p\r\n' >nul.asm
printf '10 END\r20 END\r3\0000 END\r' >nul.bas
expect_error 'nul.asm:3: error: not a text file: byte 14 is 00' sorc asm nul.asm -o out.tape
for file in nul.asm nul.bas; do expect_error "$file:3: error: not a text file" sorc run $file; done

# Any file is still bytes to those who ask for that.
sorc pack shot.png --load 100h -o out.bin 2>/dev/null
expect_same out.bin shot.png
echo ' incbin "shot.png"' >outer.asm
sorc asm outer.asm -o out.bin
expect_same out.bin shot.png
