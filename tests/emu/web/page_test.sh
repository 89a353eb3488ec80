# Making pages: their size, their messages, and a sorc that has no compiler or no WebAssembly.
source "$(dirname "$0")/../../support/lib.sh"
source "$HERE/lib.sh"
need_pages
cp "$examples"/{hello.asm,primes.bas} .
size() { wc -c <"$1"; }

# The same bytes come from any folder, and with no compiler to be found.
page hello hello.asm
expect_equal "$(cat stderr)" ''
mkdir elsewhere
cp hello.asm "$BUILD/sorc" elsewhere
expect_status 0 env PATH=/nowhere elsewhere/sorc pack "$PWD/elsewhere/hello.asm" --format HTML -o again
expect_same again hello.html
(($(size hello.html) < 200000)) || fail "a page has $(size hello.html) bytes"

# A disk costs what is on it, and four full ones of noise still keep to the limit.
sorc pack hello.asm -o small.dsk
page small small.dsk
expect_contains stderr 'small.dsk: note: the page has no link to a tape'
(($(size small.html) < 200000)) || fail "a page with a disk has $(size small.html) bytes"
for drive in 1 2 3 4; do noisy_folder drive$drive $drive; done
page full hello.asm --disk=drive{1,2,3,4}
(($(size full.html) < 200000 + $(cat drive?/* | wc -c))) || fail "a page has $(size full.html) bytes"
expect_error 'this is a web page' sorc run full.html
# With --compress, a program is carried twice, and costs most if both forms are noise.
LC_ALL=C awk 'BEGIN { srand(1); printf "\030\376"; for (i = 0; i < 47000; i++) printf "%c", 1 + int(rand() * 40) }' >twice.com
page twice twice.com --compress
(($(size twice.html) < 200000 + $(size twice.com))) || fail "a page has $(size twice.html) bytes"
# Only a page that needs it is UTF-16.
sorc pack drive1 -o full.dsk
page full full.dsk
expect_contains full.html '<title>full'

# Each option of a page changes it, and is said to have no effect on a tape.
sorc pack hello.asm -o hello.tape
echo 'DU 0' >keys
{ head -c -1 "$BUILD/boot.rom" && printf U; } >boot.rom
while read -ra option; do
    page changed small.dsk "${option[@]}"
    expect_lacks stderr 'no effect'
    ! cmp -s changed.html small.html || fail "${option[0]} changes nothing"
    expect_status 0 sorc pack hello.asm "${option[@]}" -o x.tape
    expect_contains stderr "${option[0]} has no effect: the output is not a web page"
done <<'END'
--keys keys
--tape hello.tape
--tape2 hello.tape
--disk small.dsk
--protect A
--boot-rom boot.rom
--disk-base 7C00h
--positional
--joystick
--joystick-lines 2,1,4,8,16
--speaker dac
--mute
END
page changed hello.asm --baud 300 --protect A --write-disks --type one --type two
for option in baud protect write-disks; do expect_contains stderr "--$option has no effect"; done
expect_lacks stderr --type
expect_status 2 sorc pack hello.asm --type one --type 1 -o x.tape
expect_contains stderr "--type takes a number from 0 to 255, not 'one'"
expect_status 2 sorc pack hello.asm --joystick-lines 1 -o x.html
# Short forms that scripts know keep their meanings.
expect_status 0 sorc pack hello.tape --t 1 --k --ke --m "$BUILD/monitor.rom" --p none -o x.tape

# As in a run, a disk or a tape may be all there is.
page bare --disk small.dsk
expect_same bare.html small.html
page bare --pac none --tape hello.tape --type 'LOG\n'
expect_contains bare.html '<title>hello '
for words in '-o x.html' '--tape hello.tape -o x.tape' ''; do
    expect_status 2 sorc pack $words
    expect_contains stderr 'usage: sorc pack IN... -o OUT'
done

# A page that lies on a disk comes off it as it is.
echo '<p>' >index.htm
sorc pack index.htm -o site.dsk
expect_status 0 sorc pack site.dsk --file INDEX.HTM -o copy.htm
expect_equal "$(head -n 1 copy.htm)" '<p>'

# Other people's ROMs are pointed out, but only those that go in.
for rom in monitor chargen basic; do
    { head -c -40 "$BUILD/$rom.rom" && printf U && tail -c 39 "$BUILD/$rom.rom"; } >$rom.rom
done
warns_of() {
    page other "${@:2}"
    expect_equal "$(sed -n '/Wother-roms/s/:.*//p' stderr)" "$1"
}
warns_of monitor.rom hello.asm --monitor monitor.rom
warns_of chargen.rom hello.asm --chargen chargen.rom
warns_of basic.rom hello.asm --pac basic.rom
warns_of boot.rom small.dsk --boot-rom boot.rom
SORC_BASIC=basic.rom warns_of basic.rom primes.bas
SORC_BASIC=basic.rom SORC_BOOT_ROM=boot.rom warns_of '' hello.asm
expect_same other.html hello.html
warns_of '' primes.bas --monitor "$BUILD/monitor.rom"
sorc pack primes.bas -o ours.snp
sorc pack primes.bas --pac basic.rom -o theirs.snp
warns_of '' ours.snp
warns_of theirs.snp theirs.snp

# A CP/M program's folder stays out unless it is named.
mkdir folder
printf ' org 100h\n ld c,15\n ld de,5Ch\n jp 5\n' >open.asm
sorc asm open.asm -o folder/open.com
page alone folder/open.com
expect_contains stderr '-Wblank-disk'
echo private >folder/diary.txt
page beside folder/open.com
expect_same beside.html alone.html
page named folder/open.com --disk folder
expect_lacks stderr blank

# What is wrong is said once, and leaves the old page alone.
cp hello.html old.html
echo ' bogus 1' >bad.asm
expect_error 'bad.asm:1' sorc pack bad.asm -o old.html
expect_equal "$(grep -c error: stderr)" 1
expect_error 'needs BASIC in the ROM-PAC slot' sorc pack primes.bas --pac none -o old.html
expect_error 'other-roms' sorc pack hello.asm --monitor monitor.rom -Werror -o old.html
expect_error 'a disk does not go on' sorc pack small.dsk --compress -o old.html
expect_error "'sorc pack' makes web pages" sorc asm hello.asm -o old.html
expect_same old.html hello.html
cp hello.asm source.html
expect_error 'would replace' sorc pack source.html -o source.html
page long hello.asm --name TOOLONG
expect_equal "$(grep -c Wlong-name stderr)" 1
# The linked tape is for real machines, so what is wrong with it is said.
printf ' org 7F00h\n jr $\n ds 200,1\n' >high.asm
page high high.asm
expect_contains stderr 'warning: the linked tape: the bytes at'
expect_error 'over-stack' sorc pack high.asm -Werror -o high.html
page cartridge "$examples/rompac.asm" -Werror
expect_contains stderr 'note: the linked tape: the bytes at C000'
page cartridge "$examples/rompac.asm" -Wno-over-rom
expect_equal "$(cat stderr)" ''
page snapshot ours.snp
expect_contains stderr 'note: the linked tape: of the snapshot'
page piped <(cat hello.tape)
expect_contains stderr 'cannot be read twice'
page piped /dev/stdin < <(cat hello.asm)
expect_contains stderr 'cannot be read twice'

for kind in asm basic mixed rompac cpm $(command -v sdcc >/dev/null && echo c); do
    sorc new --kind $kind $kind >/dev/null
    expect_status 0 make -C $kind web
    expect_lacks stderr warning
    expect_contains $kind/build/$kind.html "<title>$kind"
    make -s -C $kind --question web
done

# Only the embedded player differs in a build without the tools, so the rest is not compiled again.
[[ ${COMPILER:-} && -z ${SANITIZED:-} ]] || exit 0
player=$PWD/bare/gen/embedded/web_player.c
ask() { expect_status 0 make -s -C "$ROOT" --eval "ask: ; @echo '$1'" ask "${@:2}"; }
ask '$(MISSING_LIBRARIES)' BUILD="$PWD/bare" WASM_CC=no-such-clang "$player"
expect_contains stdout 'WebAssembly (clang, lld and wasi-libc)'
expect_lacks stderr no-such-clang
# Where there is a clang, only what it lacks is named.
ask '$(MISSING_LIBRARIES)' WASI_SYSROOT=/nowhere
expect_contains stdout 'WebAssembly (wasi-libc)'
ask '$(MISSING_LIBRARIES)' WASM_CC="${WASM_CC:-clang} -fuse-ld=/nowhere"
expect_contains stdout 'WebAssembly (lld)'
ask '$(FIXED_ADDRESS) $(LDFLAGS) $(LIBRARIES)'
(cd "$ROOT" && eval "$COMPILER"' -o "$SCRATCH/bare/sorc" "$player" \
    $(find cli -name "*.c" | sed "s,.*,$BUILD/obj/&,; s/c$/o/") "$BUILD/libsorc.a" $(cat "$SCRATCH/stdout")')
expect_error 'install clang, lld and wasi-libc' bare/sorc pack hello.asm -o x.html
expect_status 0 bare/sorc pack hello.asm -o x.tape
