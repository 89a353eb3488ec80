# Published machine-code programs leave the same screen on our Monitor as on the original.
source "$(dirname "$0")/../support/lib.sh"
need_path SORC_ORIGINAL_MONITOR SORC_TAPETOOL_MEDIA SORC_Z88DK_TAPE SORC_RECORDINGS

# same_screen TEXT OPTION...: the screen must also hold the text.
same_screen() {
    local run=(sorc run --headless --screen "${@:2}")
    "${run[@]}" >ours
    "${run[@]}" --monitor "$SORC_ORIGINAL_MONITOR" >theirs
    expect_same ours theirs
    expect_contains ours "$1"
    echo "${2##*/} plays alike"
}

same_screen 'Nothing At All' "$SORC_TAPETOOL_MEDIA/Adv1.mame.bin" --type 'N\nGO EAST\nINVENTORY\n'
same_screen 'DStar' "$SORC_Z88DK_TAPE" --type ' ap'
same_screen 'B1' "$SORC_RECORDINGS"/Chess*.wav --type '1\n '
