# The same keys give the same screens on our Monitor as on the original.
source "$(dirname "$0")/../support/lib.sh"
need_path SORC_ORIGINAL_MONITOR SORC_WORD_PROCESSOR_PAC SORC_DEVELOPMENT_PAC

# same_screen PAC KEYS TEXT...: the screen must also hold each text.
same_screen() {
    local run=(sorc run --headless --screen --pac "$1" --type "$2") text
    "${run[@]}" >ours
    "${run[@]}" --monitor "$SORC_ORIGINAL_MONITOR" >theirs
    expect_same ours theirs
    for text in "${@:3}"; do expect_contains ours "$text"; done
}

same_screen "$SORC_WORD_PROCESSOR_PAC" '' EDIT
text='The quick brown fox jumps over the lazy dog, and then it goes on running far past the edge.\n'
same_screen "$SORC_WORD_PROCESSOR_PAC" "$text" 'and then it goes' 'on running far past the edge.'
# Left twice and type over a letter; then up, RUB marks a letter, and CLEAR deletes it.
edits='{$01}{$01}n{$17}{$01}{$01}{$7F}{$0C}'
same_screen "$SORC_WORD_PROCESSOR_PAC" "First liXne of all\nSecond lime$edits" \
    'First li{$EE}e of all' 'Second line'
same_screen "$SORC_WORD_PROCESSOR_PAC" "$(printf '{$%02X}' {32..126} {128..255})" \
    'abcdefghijklmnopqrstuvwxyz'
echo "the Word Processor Pac writes and edits alike"

same_screen "$SORC_DEVELOPMENT_PAC" '' 'DEVELOPMENT PAC' '._'
source='E:ED\nI\nSTART LD A,41H\n CALL 0E00CX{$7F}H\n RET\n{$1B}'
same_screen "$SORC_DEVELOPMENT_PAC" "$source" 'START LD A,41H' ' CALL 0E00CH' '*_'
same_screen "$SORC_DEVELOPMENT_PAC" "${source}B\nD\n{\$0C}\nB\n9T\n" '*9T' ' CALL 0E00CH'
expect_lacks ours START
echo "the Development Pac takes and edits a source alike"
