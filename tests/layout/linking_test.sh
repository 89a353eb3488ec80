# A fixed address is for plain builds: it never overrides what a packager or a sanitizer asks for.
source "$(dirname "$0")/../support/lib.sh"

flag_for() {
    env -u MAKEFLAGS -u MFLAGS -u CFLAGS -u LDFLAGS make -s -C "$ROOT" BUILD="${BUILD#"$ROOT"/}" \
        TARGET=x86_64-linux-gnu "$@" --eval 'flag: ; @echo $(FIXED_ADDRESS)' flag
}

expect_equal "$(flag_for)" -no-pie
for choice in LDFLAGS=-Wl,-z,relro 'CFLAGS=-O2 -fPIE' CFLAGS=-fsanitize=memory \
    TARGET=x86_64-alpine-linux-musl; do
    expect_equal "$choice: $(flag_for "$choice")" "$choice: "
done

# Handlers that were compiled for a fixed address cannot link at any other. The compiler here only
# writes down its flags.
printf '%s\n' 'for word; do [ "$before" != -o ] || echo "$*" >"$word"; before=$word; done' >compiler.sh
handlers=("$PWD"/build/obj/{emu/cpu,inspect/fast}/handlers.o)
fixed_handlers_after() {
    env -u MAKEFLAGS -u MFLAGS -u CFLAGS -u LDFLAGS make -s -C "$ROOT" BUILD="$PWD/build" \
        TARGET=x86_64-linux-gnu CC="sh $PWD/compiler.sh" GENERATED= "$@" >/dev/null
    awk '/-fno-pie/ { count++ } END { print count + 0 }' "${handlers[@]}"
}
expect_equal "$(fixed_handlers_after "${handlers[@]}")" 2
expect_equal "$(fixed_handlers_after LDFLAGS=-Wl,-z,relro "${handlers[@]}")" 0
# So `make install`, without a packager's flags, keeps what was built with them.
expect_equal "$(fixed_handlers_after "${handlers[@]}")" 0
