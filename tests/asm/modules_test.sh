# Several sources as one program: their names, their sections, and the commands that take them.
source "$(dirname "$0")/../support/lib.sh"

cat >main.asm <<'END'
        include "sorcerer.inc"
        extern say, SIZE
        public text
put     macro
        db 1
        endm
        org 100h
start:  call say
loop:   ret
        ds SIZE
        dseg
text:   db "OK"
        put
        end start
END
cat >say.asm <<'END'
        include "sorcerer.inc"
        extern text
        public SIZE
SIZE    equ 2
put     macro
        db 2
        endm
        dseg
        put
        cseg
say::   ld a,(text)
loop:   jp MON_VIDEO
END
sorc asm main.asm say.asm -o both.bin --sym both.sym -l both.lst -MD -Werror
expect_equal "$(hex both.bin)" CD0601C900003A0C01C31BE04F4B0102
expect_contains both.sym $'say.loop:\tEQU 0109h'
expect_equal "$(grep -c '^MON_VIDEO:' both.sym)" 1
expect_contains both.d 'main.asm say.asm'
printf ' include "both.sym"\n dw loop, say.loop\n' >user.asm
sorc asm user.asm -o user.bin
expect_equal "$(hex user.bin)" 03010901

# refused MESSAGE FIRST SECOND
refused() {
    printf "$2\n" >a.asm
    printf "$3\n" >b.asm
    expect_error "$1" sorc asm a.asm b.asm -o bad.bin
    [[ ! -e bad.bin ]] || fail 'a failed command wrote its output'
}
refused "'x' is private to another module" ' extern x\n jp x' 'x: ret'
refused 'declare it here with EXTERN' ' jp x' 'x:: ret'
refused 'no module makes it public' ' extern x\n jp x' ' ret'
refused "b.asm:1:1: error: 'x' is public in two modules" 'x:: ret' 'x:: ret'
refused 'this module does not define it' ' public x\n ret' 'x: ret'
refused 'not an instruction' 'm macro\n nop\n endm' ' m'
refused 'written twice' ' org 5\n ret' ' org 5\n ret'
refused 'in terms of itself' ' extern y\nx:: equ y\n db x' ' extern x\ny:: equ x'
refused 'private to another module' 'f: jp .L1' 'g: nop\nf: nop\n.L1: ret'
expect_error 'more modules than the limit of 500' sorc asm $(printf 'say.asm %.0s' {0..500}) -o bad.bin

# An exact public name beats the module's own in other letters, and each has its own dialect.
printf ' extern foo\nFoo: db foo, 1<<2+1\n' >a.asm
printf '; sorc: --dialect sjasmplus\nfoo:: db 1<<2+1\n' >b.asm
sorc asm a.asm b.asm -o mixed.bin 2>/dev/null
expect_equal "$(hex mixed.bin)" 020508

# A seeded program gives the same bytes in one source as dealt out among modules.
awk 'function pick(count) { seed = seed * 16807 % 2147483647; return seed % count }
BEGIN {
    seed = 7
    for (part = 0; part < 12; part++) {
        file = sprintf("part%02d.asm", part)
        for (i = 0; i < 120; i++) print " global n" i >file
        for (i = part * 10; i < part * 10 + 10; i++) {
            text = " section s" (i < 3 ? i : pick(3)) "\nn" i ": dw n" pick(120) "\n ds " pick(4)
            print text >file
            print text >"whole.asm"
        }
    }
}'
sorc asm part??.asm -o parts.bin
sorc asm whole.asm -o whole.bin
expect_same parts.bin whole.bin

sorc pack --link main.asm say.asm -o packed.bin
expect_same packed.bin both.bin
expect_error 'no other module was given' sorc pack main.asm say.asm -o apart.tape
expect_equal "$(sorc run --link main.asm say.asm --headless | head -n 1)" O
sorc debug --link main.asm say.asm --batch --eval 'print say.loop' >said
expect_contains said 0109
printf 'program --link main.asm say.asm\ntest "t"\n call say\n expect a == 4Fh\n' >linked.test
sorc test linked.test >/dev/null
sorc pack user.bin --l 200h -o short.tape

# Without --link, a note suggests it, but only if another source has a name that is missed.
expect_error "main.asm: note: say.asm defines 'SIZE', but" sorc run main.asm say.asm --headless
printf ' call helper\n' >needy.asm
printf 'helper: ret\n' >helper.asm
for command in 'run --headless' 'debug --batch' 'pack -o apart.tape' 'pack -o apart.dsk'; do
    expect_error 'to make them one, use --link' sorc $command helper.asm needy.asm
done
printf ' ifdef helper\n endif\n call mistyped\n' >faulty.asm
expect_error "'mistyped' is not defined" sorc run faulty.asm helper.asm --headless
expect_equal "$(grep -c -e --link stderr)" 0
for source in ' if 0\nhelper: ret\n endif' 'unused macro\nhelper: ret\n endm' 'HELPER: ret'; do
    printf "$source\n nop\n" >no_help.asm
    expect_error "'helper' is not defined" sorc run needy.asm no_help.asm --headless
    expect_equal "$source: $(grep -c -e --link stderr)" "$source: 0"
done
printf 'helper: jp elsewhere\n' >needy_too.asm
expect_error "needy_too.asm defines 'helper'" sorc run needy.asm needy_too.asm --headless

# To z88dk, ALIGN at the start of any module's part moves the whole section.
printf ' defb 1\n section s\n defb 2\n' >a.asm
printf ' defb 3\n section s\n align 4\n defb $\n' >b.asm
sorc asm a.asm b.asm --dialect z88dk -o aligned.bin
expect_equal "$(hex aligned.bin)" 010300000205

printf ' .db x\n' >a.asm
printf 'x == 5\n' >b.asm
sorc asm a.asm b.asm --dialect sdas -o shared.bin
expect_equal "$(hex shared.bin)" 05

# A name that is made public is in use, whether or not letter case matters to IFUSED.
printf ' extern Foo\n call Foo\n' >a.asm
printf ' public Foo\n IFUSED Foo\nFoo: ret\n ENDIF\n' >b.asm
for dialect in '' '--dialect sjasmplus'; do
    sorc asm a.asm b.asm $dialect -o used.bin
    expect_equal "$(hex used.bin)" CD0300C9
done
