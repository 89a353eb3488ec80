# A release's assembler cases give the same bytes, or still fail. Messages may be reworded.
source "$(dirname "$0")/lib.sh"

check_cases() {
    cp -R "$release/tests/asm/cases/." .
    local source name options count=0
    for source in *.asm; do
        name=${source%.asm}
        options=$(sed -n '1s/^; options://p' "$source")
        if [[ -e $name.bytes ]]; then
            expect_status 0 sorc asm "$source" -o "$name.made" --format bin $options
            expect_equal "$name: $(hex "$name.made")" "$name: $(tr -d '[:space:]' <"$name.bytes")"
        else
            expect_error error: sorc asm "$source" -o "$name.made" --format bin $options
        fi
        count=$((count + 1))
    done
    expect_some $count 'assembler cases'
}
for_each_release check_cases
