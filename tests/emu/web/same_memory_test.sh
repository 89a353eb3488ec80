# Each example, and each kind of input, leaves the same 64 KB in Chromium as in `sorc run`, and its
# link is the tape that `sorc pack` makes.
source "$(dirname "$0")/../../support/lib.sh"
source "$HERE/lib.sh"
need_browser
[[ ${LEFT_OUT_FOLDERS:-} != *emu/window/* ]] || skip 'sorc was built without SDL2'

# compare NAME SECONDS ARGUMENT...: notes a case for same_memory.js. A headless run would stop once
# the machine waits, so this one has a window, which no one sees. The page's script types `keys`.
compare() {
    local name=$1 cycles=$(($2 * 2106333))
    shift 2
    page "$name" "$@"
    SDL_VIDEODRIVER=dummy expect_status 3 sorc run --window --full-speed --mute --cycles $cycles \
        --dump "$name.bin" ${keys:+--type "$keys"} "$@"
    printf '%s\t%s\t%s\n' "$name" $cycles "${keys:-}" >>cases
}
# tape_of NAME ARGUMENT...: what its link must save.
tape_of() { expect_status 0 sorc pack "${@:2}" -o "$1.link" --format tape; }

keys=' zzx 12\n{PAD 4}5\nd'
for script in "$examples"/*.test "$examples"/*/*.test; do
    name=$(basename "$script" .test)
    read -ra program < <(sed -n 's/^program //p' "$script" | head -n 1)
    [[ ${program[0]} != *.c ]] || command -v sdcc >/dev/null || continue
    cp -R "${script%/*}"/. .
    compare "$name" 5 "${program[@]}"
    tape_of "$name" "${program[@]}"
done
(($(wc -l <cases) >= 11)) || fail "only $(wc -l <cases) examples were found"

keys=''
sorc pack siege.asm --compress -o packed.tape
sorc pack hello.asm primes.bas -o two.tape
sorc pack hello.asm -o hello.wav
sorc pack primes.bas -o primes.snp
sorc pack rompac.asm -o pac.rom
sorc new --kind cpm counter >/dev/null
mkdir files
sorc asm counter/counter.asm -o files/counter.com
sorc pack files/counter.com --autorun -o counter.dsk
printf ' org 100h\n ld c,2\n ld e,65\n call 5\n ret\n' >letter.asm
sorc asm letter.asm -o letter.com

compare packed 2 packed.tape --type d
compare second 2 two.tape --file 2 --ram 16
compare rest 16 two.tape --pac "$BUILD/basic.rom" --type '{$03}'
compare played 16 hello.asm --tape2 hello.wav --type 'LO HELLO 2\n'
compare bare 12 --pac none --tape hello.wav --type 'LOG\n'
compare recording 1 hello.wav
compare snapshot 2 primes.snp
compare cartridge 1 pac.rom --ram 8
compare picture 1 title.png
compare console 1 letter.com
compare command 6 files/counter.com --disk files -- some words
compare disks 12 counter.dsk --disk files --protect B --disk-base 0DC00h --type 'DIR B:\n'
# So much noise makes a page UTF-16.
noisy_folder noise 1
compare dense 1 siege.asm --disk noise
expect_equal "$(head -c 2 dense.html)" $'\xFF\xFE'
tape_of dense siege.asm
tape_of packed packed.tape
tape_of second two.tape --file 2
tape_of recording hello.wav
tape_of snapshot primes.snp
tape_of cartridge pac.rom
tape_of picture title.png
tape_of console letter.com
tape_of rest two.tape
tape_of played hello.asm
tape_of command files/counter.com

cp siege.bin short.bin
page short siege.asm --compress --name SHORT
tape_of short siege.asm --compress --name SHORT
grep '^siege' cases | sed 's/^siege/short/' >last
cat last >>cases

node "$HERE/same_memory.js"
