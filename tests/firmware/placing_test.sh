# The build fits free pieces round pinned ones, and refuses a source that could not work so.
source "$(dirname "$0")/../support/lib.sh"
bootstrap=$BUILD/host/bootstrap
[[ -x $bootstrap ]] || bootstrap=$BUILD/bootstrap

# place STATUS SIZE LINE...: builds those lines as a ROM of SIZE bytes at C000.
place() {
    printf '%s\n' 'PAC_START EQU 0C000h' "PAC_SIZE EQU $2" \
        " INCLUDE \"$ROOT/firmware/basic/placing.inc\"" "${@:3}" >rom.asm
    expect_status "$1" "$bootstrap" rom.asm rom.bin rom.sym
}

# Putting the largest piece in the first gap would leave no room for the last.
pieces=(' ANYWHERE' 'three: jp pinned' ' ANYWHERE' ' DB 2,2' ' ANYWHERE' ' DB 2,2'
    ' PIN 0C004h' 'pinned: DW three')
place 0 10 "${pieces[@]}"
expect_equal "$(hex rom.bin)" 0202020206C0C304C0FF
expect_contains rom.sym 0C006h

place 1 8 "${pieces[@]}"
expect_contains stderr 'rom.asm:7: error: no gap in the ROM has room for this piece of 2 bytes'
expect_equal "$(hex rom.bin)" 0202020206C0C304C0FF

place 1 8 ' ANYWHERE' ' ret z' ' ANYWHERE' ' ret'
expect_contains stderr 'rom.asm:5'
expect_contains stderr 'runs on past the end of its piece'
place 1 8 ' ANYWHERE' ' jr next' ' ANYWHERE' 'next: ret'
expect_contains stderr 'rom.asm:5'
place 1 8 ' PIN 0C000h' ' jp 0' ' PIN 0C002h' ' ret'
expect_contains stderr 'written twice'

# Seeded pieces that were cut from the gaps keep their bytes, and stay clear of the pins.
RANDOM=1
for _ in {1..10}; do
    lines=() expected=() address=0
    for piece in {1..30}; do
        size=$((1 + RANDOM % 9))
        if ((piece % 4)); then lines+=(' ANYWHERE'); else lines+=(" PIN 0C000h+$address"); fi
        lines+=("piece_$piece: DS $size,$piece")
        expected+=("$size")
        address=$((address + size))
    done
    place 0 $((address + 20)) "${lines[@]}"
    od -An -v -tu1 -w1 rom.bin | grep -vw 255 | uniq -c | sort -k 2n >runs
    expect_equal "$(awk '{ print $1 }' runs | xargs)" "${expected[*]}"
done
