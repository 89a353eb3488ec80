# A release's commands, options and warning names are still taken.
source "$(dirname "$0")/lib.sh"

# Prints each way to give each option in a command's help, one a line, with a value if it takes one.
uses_in_help() {
    sed -nE 's/^  (-[A-Za-z], |    )(--[a-z0-9-]+)( ([^ ]+))?.*/\2 \1 \4/p' | awk '{
        short = $2 ~ /^-.,$/ ? substr($2, 1, 2) : ""
        value = short ? $3 : $2
        if (value && value !~ /\|/) value = $1 == "--format" ? "tape" : "1"
        count = split(value, values, "|")
        for (i = count ? 1 : 0; i <= count; i++) {
            print $1, values[i]
            if (short) print short, values[i]
        }
    }'
}

# sorc reads the options before --help, and then does no work.
check_options() {
    local command use count=0
    for command in $(old_sorc help | sed -n 's/^  \([a-z][a-z]*\)  .*/\1/p'); do
        expect_status 2 sorc "$command" --no-such-option --help
        while read -ra use; do
            expect_status 0 sorc "$command" "${use[@]}" --help
            expect_contains stdout "usage: sorc $command"
            count=$((count + 1))
        done < <(old_sorc help "$command" | uses_in_help)
    done
    expect_some $count 'uses of options'
}

# The names are those words, among the strings of the source about warnings, that the release takes.
check_warnings() {
    local name count=0
    echo ' nop' >a.asm
    expect_status 2 sorc asm a.asm -o a.bin -Wno-such-warning
    for name in $(find "$release" -name 'warning*.[ch]' -exec grep -ohE '"[a-z-]+"' {} + | tr -d '"'); do
        old_sorc asm a.asm -o a.bin "-Werror=$name" 2>/dev/null || continue
        expect_status 0 sorc asm a.asm -o a.bin "-Wno-$name" "-W$name" "-Werror=$name"
        count=$((count + 1))
    done
    expect_some $count 'warning names'
}

for_each_release check_options
for_each_release check_warnings
