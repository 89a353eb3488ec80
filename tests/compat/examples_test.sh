# A release's examples build to the same bytes, and their test scripts end the same way.
source "$(dirname "$0")/lib.sh"

check_examples() {
    cp -R "$release/examples" .
    local script status totals program count=0
    for script in $(find examples -name '*.test'); do
        # The example for the debugger has a bug, which its test finds.
        status=0
        [[ $script == examples/debugging/* ]] && status=1
        expect_status $status old_sorc test "$script"
        totals=$(grep -oE '^[0-9]+ passed, [0-9]+ failed' stdout)
        expect_status $status sorc test "$script"
        expect_equal "$(grep -oE '^[0-9]+ passed, [0-9]+ failed' stdout)" "$totals"

        read -ra program < <(sed -n 's/^program //p' "$script")
        (
            cd "${script%/*}"
            expect_status 0 old_sorc pack "${program[@]}" -o old.tape
            expect_status 0 sorc pack "${program[@]}" -o new.tape
            expect_same new.tape old.tape
        )
        count=$((count + 1))
    done
    expect_some $count examples
}
for_each_release check_examples
