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
