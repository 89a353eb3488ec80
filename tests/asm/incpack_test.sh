# INCPACK, and the routine that unpacks what it gives.
source "$(dirname "$0")/../support/lib.sh"

{ printf 'SKIP' && for _ in {1..200}; do printf 'LEVEL ONE '; done && printf 'UNPACKED\0REST'; } >level.txt
cat >level.asm <<'END'
        INCLUDE "library.inc"
        ORG 100h
        ld hl,level
        ld de,4000h
        call unpack
        ld hl,4000h+1990
        jp MON_SEND_TEXT
level:  INCPACK "level.txt",4,2009
        ASSERT $-level < 40
END
expect_status 0 sorc run --headless --check level.asm
expect_contains stdout 'LEVEL ONE UNPACKED'
sorc asm level.asm -MD -o level.tape
expect_contains level.d level.txt

: >empty.bin
echo ' INCPACK "empty.bin"' >empty.asm
expect_error 'empty.asm:1:2: error: INCPACK takes 1 to 65280 bytes, not 0' sorc asm empty.asm -o x.bin
# A source that has its own use for the word keeps it.
for own in 'incpack: db 1\n jp incpack' 'incpack db 1\n jp incpack' 'incpack MACRO\n db 1\n ENDM\n incpack\n jp 0' \
    'incpack EQU 1\n db incpack\n jp 0' 'incpack\n db 1\n jp incpack' \
    'incpack MACRO n\n db n\n ENDM\n INCPACK 1\n jp 0' 'incpack STRUCT\nx db 1\n ENDS\n incpack\n jp 0'; do
    printf "$own\n" >own.asm
    expect_status 0 sorc asm own.asm -o own.bin
    expect_equal "$(hex own.bin)" 01C30000
done
