# Real recordings, tapes, z80bin files and a snapshot open, and their programs run on our firmware.
source "$(dirname "$0")/../pack/lib.sh"
need_path SORC_RECORDINGS SORC_TAPETOOL_MEDIA SORC_Z88DK_TAPE SORC_SNAPSHOT

# shows TEXT FILE [OPTION...]
shows() {
    sorc info "$2" >/dev/null
    sorc run --headless --until "$1" "${@:2}" >/dev/null || fail "$2 did not show '$1'"
    echo "${2##*/}: whole, and shows '$1'"
}

shows 'Care For a Game' "$SORC_RECORDINGS"/Chess*.wav
shows 'MARTIAN  INVADERS' "$SORC_RECORDINGS"/Martian*.wav
for file in "$SORC_RECORDINGS"/*.tzx; do
    game=${file##*/}
    sorc pack "$SORC_RECORDINGS/${game:0:5}"*.wav -o wav.hex 2>/dev/null
    sorc pack "$file" -o tzx.hex 2>/dev/null
    expect_same tzx.hex wav.hex
    if [[ $game == Chess* ]]; then shows 'Care For a Game' "$file"; else shows 'MARTIAN  INVADERS' "$file"; fi
done
shows 'DStar' "$SORC_Z88DK_TAPE"
shows 'RANGE' "$SORC_SNAPSHOT" --type 'GO 100\n'
for file in "$SORC_TAPETOOL_MEDIA"/*.{mame.bin,BIN} "$SORC_TAPETOOL_MEDIA/adv3.bin"; do
    if (($(wc -c <"$file") > 1000)); then shows 'saved game' "$file"; else sorc info "$file" >/dev/null; fi
done
sorc pack "$SORC_TAPETOOL_MEDIA/adv1.BIN" -o adv1.bin 2>/dev/null
expect_same adv1.bin "$SORC_TAPETOOL_MEDIA/adv1.raw"
