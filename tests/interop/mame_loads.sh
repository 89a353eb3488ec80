# What must load in MAME under any Monitor. Source it after mame.sh.

# check_mame_loads MONITOR CHARGEN
check_mame_loads() {
    local firmware=(--monitor "$1" --chargen "$2") format size

    for format in tape wav; do
        sorc asm "$ROOT/examples/hello.asm" -o "hello.$format"
        mame_run "${firmware[@]}" --tape "hello.$format" \
            type 'LOG\n' until 'Hello from the Sorcerer!'
        echo "LOG runs a .$format"
    done

    sorc asm "$ROOT/examples/hello.asm" -o slow.wav --baud 300
    mame_run "${firmware[@]}" --tape slow.wav type 'SE T=1\nLOG\n' until 'Hello from the Sorcerer!'
    echo "LOG runs a .wav at 300 baud"

    # A block holds 256 bytes. The files lie 200h apart, and MAME's free RAM holds FF.
    for size in 255 256 257; do
        awk -v size=$size 'BEGIN {
            print " ORG " (size - 254) * 512
            for (i = 0; i < size; i++) print " DB " (i * 7 + size) % 251
        }' >"f$size.asm"
        sorc asm "f$size.asm" -o "f$size.bin"
    done
    for format in tape wav; do
        sorc pack f255.asm f256.asm f257.asm -o "sizes.$format"
        mame_run "${firmware[@]}" --tape "sizes.$format" \
            type 'LO F255\n' until 'GOADDRS\n\nF255' \
            type 'LO F256\n' until 'GOADDRS\n\nF256' \
            type 'LO F257\n' until 'GOADDRS\n\nF257'
        for size in 255 256 257; do
            expect_equal "$(mame_bytes $(((size - 254) * 512)) $((size + 1)) | hex)" \
                "$(hex "f$size.bin")FF"
        done
        echo "files of 255, 256 and 257 bytes load from a .$format"
    done

    sorc asm "$ROOT/examples/rompac.asm" -o keys.rom
    mame_run "${firmware[@]}" --pac keys.rom until 'KEY CODES ROM-PAC' type 'a' until '0001: 61'
    echo "the ROM-PAC boots"
}
