# Renames every symbol of the examples, the starters and the firmware, and compares the bytes.
source "$(dirname "$0")/../../support/lib.sh"
export BUILD

# Each of these prints the bytes of every program in the current folder.

bytes_of_firmware() {
    local source
    for source in $(sed -n 's/.*(call rom,[a-z]*,\([^,]*\),.*/\1/p' firmware.mk); do
        sorc asm "$source" -o "$SCRATCH/out.hex" 2>/dev/null
        cat "$SCRATCH/out.hex"
    done
}

bytes_of_scripts() {
    local words
    find . -name '*.test' | sort | while read -r script; do
        sed -n 's/^program //p' "$script" | while read -r words; do
            (cd "$(dirname "$script")" && sorc pack $words -o "$SCRATCH/out.hex" 2>/dev/null)
            cat "$SCRATCH/out.hex"
        done
    done
}

# rename_all FOLDER BUILDER LEAST: no rename is refused, and there are at least so many.
rename_all() {
    cd "$1"
    "$2" >"$SCRATCH/before"
    "$BUILD/tests/editor/lsp/rename_all_tool" $(find . -name '*.asm' -o -name '*.inc' -o -name '*.bas' | cut -c3-) >"$SCRATCH/report"
    "$2" >"$SCRATCH/after"
    cd "$SCRATCH"
    [[ -s before ]]
    expect_same after before
    expect_equal "$(grep -v -e ' renamed$' report || true)" ''
    (($(tail -n 1 report | cut -d' ' -f1) >= $3)) || fail "$1: only $(tail -n 1 report)"
    echo "$1: $(tail -n 1 report)"
}

cp -R "$ROOT/examples" "$ROOT/firmware" .
mkdir starters
for kind in asm basic mixed rompac; do sorc new --kind $kind starters/my_$kind >/dev/null; done
rename_all starters bytes_of_scripts 10
expect_status 0 sorc test starters
rename_all examples bytes_of_scripts 200
expect_contains examples/siege.test renamed_
# This part is slow, and shows a sanitizer no code that the others have not.
[[ ${SANITIZED:-} ]] || rename_all firmware bytes_of_firmware 1500
