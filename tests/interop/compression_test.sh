# A period game's compressed tape holds at most 160 bytes more than ZX0's bare data, and unpacks to
# the same bytes under the original Monitor.
source "$(dirname "$0")/../pack/lib.sh"
need_path SORC_ZX0 SORC_SNAPSHOT SORC_TAPETOOL_MEDIA SORC_RECORDINGS SORC_Z88DK_TAPE SORC_ORIGINAL_MONITOR

# field TAPE OFFSET: a word of the header.
field() { echo $((16#$(hex -j $((HEADER + $2 + 1)) -N 1 "$1")$(hex -j $((HEADER + $2)) -N 1 "$1"))); }

compare() {
    sorc pack "$@" -o plain.tape -Wno-dropped
    sorc pack plain.tape -o game.bin -Wno-dropped
    "$SORC_ZX0" -f game.bin >/dev/null
    # It returns to the Monitor instead of starting, so that its bytes can be compared.
    expect_status 0 sorc pack plain.tape --compress --go 0E003h -o packed.tape
    expect_equal "$(<stderr)" ''
    local more=$(($(field packed.tape 7) - $(wc -c <game.bin.zx0)))
    echo "${1##*/}: $(field plain.tape 7) bytes become $(field packed.tape 7), $more more than ZX0's"
    ((more <= 160)) || fail 'that is too many'
    sorc run --headless --pac none --monitor "$SORC_ORIGINAL_MONITOR" --tape packed.tape \
        --type 'LOG\n' --dump memory.bin >/dev/null
    cmp -i "$(field plain.tape 9):0" -n "$(wc -c <game.bin)" memory.bin game.bin
}

compare "$SORC_RECORDINGS"/Chess*.wav
compare "$SORC_RECORDINGS"/Martian*.wav
compare "$SORC_TAPETOOL_MEDIA/Adv1.mame.bin"
compare "$SORC_TAPETOOL_MEDIA/converted.mame.bin"
compare "$SORC_Z88DK_TAPE"
compare "$SORC_SNAPSHOT"
