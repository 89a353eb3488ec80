# With --check a run stops at its first wild jump, and names the instruction that caused it.
source "$(dirname "$0")/../../support/lib.sh"

# blames LINE TEXT SOURCE...: the one error is at LINE. Line 1 is the ORG.
blames() {
    printf ' org 100h\n' >p.asm && printf '%s\n' "${@:3}" >>p.asm
    expect_error "$2" sorc run --check p.asm
    expect_equal "$(grep -E 'error:|warning:' stderr | cut -d: -f2)" "$1"
}

blames 9 'the RET took what line 6 pushed' \
    ' ld bc,300h' 'more: call sub' ' djnz more' ' ret' 'sub: push bc' ' ld a,42' ' call 0E01Bh' ' ret'
expect_contains stderr 'p.asm:6: note: this line pushed it'
expect_equal "$(cat stdout)" '*'
blames 4 'the RET took what line 3 pushed' ' ld hl,5000h' ' push hl' ' jp 0E205h'
blames 7 'the RET took the wrong word, as line 6 popped its return address' \
    ' ld hl,5000h' ' push hl' ' call sub' ' halt' 'sub: pop de' ' ret'
blames 7 'the RET took an address that line 6 overwrote' \
    ' call sub' ' ret' 'sub: ld hl,1' ' add hl,sp' ' ld (hl),50h' ' ret'
blames 2 'where no code was ever put [run-data]' ' jp 5000h'

# A call that returns soundly into data is the last line to run, and no earlier POP is to blame.
blames 3 'which is data, not code [run-data]' ' ld a,42' ' call 0E01Bh' ' db 3,3,3'
blames 6 'which is data, not code [run-data]' \
    ' call sub' ' db 3,3,3' 'sub: call skip' ' db 1,2' ' ret' 'skip: pop hl' ' inc hl' ' inc hl' ' jp (hl)'

clear=(' ld hl,0F000h' ' ld de,0F001h' ' ld bc,2047')
for fill in 20h 0 0FFh 0E5h; do
    blames 6 'line 6 overwrote its word at F000' \
        "${clear[@]}" " ld (hl),$fill" ' ldir' ' call 0E205h' ' ret'
done
blames 3 "a driver's address, which line 3 wrote" ' ld hl,5000h' ' ld (7F91h+3Fh),hl' ' jp 0E205h'

# A program that has no more use for the Monitor may have its word.
printf ' org 100h\n ld hl,0\n ld (0F000h),hl\n halt\n' >p.asm
expect_status 0 sorc run --check p.asm
