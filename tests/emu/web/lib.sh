# Sourced by the tests of web pages, after tests/support/lib.sh.
examples=$ROOT/examples

need_pages() {
    sorc pack "$examples/hello.asm" -o probe.html 2>stderr || {
        expect_contains stderr 'built without WebAssembly'
        skip 'sorc was built without WebAssembly'
    }
}

need_browser() {
    [[ -z ${SANITIZED:-} ]] || skip 'the browser runs the same WebAssembly in every build'
    need_program node chromium
    need_pages
}

# page NAME ARGUMENT...: makes NAME.html.
page() { expect_status 0 sorc pack -o "$1.html" "${@:2}"; }

# noisy_folder NAME SEED: makes a folder that fills a disk with what cannot be packed.
noisy_folder() {
    mkdir "$1"
    LC_ALL=C awk -v seed="$2" \
        'BEGIN { srand(seed); for (i = 0; i < 300000; i++) printf "%c", 1 + int(rand() * 255) }' >"$1/noise.dat"
}
