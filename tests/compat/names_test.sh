# Every name in a release's sorcerer.inc keeps its value.
source "$(dirname "$0")/lib.sh"

check_names() {
    local names
    names=$(awk '$2 == "EQU" { print $1 }' "$(find "$release" -name sorcerer.inc)")
    { echo ' include "sorcerer.inc"' && printf ' dw %s\n' $names; } >names.asm
    expect_status 0 old_sorc asm names.asm -o old.bin
    expect_status 0 sorc asm names.asm -o new.bin
    paste <(echo "$names") <(hex old.bin | fold -w4) >old
    paste <(echo "$names") <(hex new.bin | fold -w4) >new
    expect_same new old
    expect_some "$(grep -c . <<<"$names")" 'names in sorcerer.inc'
}
for_each_release check_names
