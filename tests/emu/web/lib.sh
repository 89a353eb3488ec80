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
