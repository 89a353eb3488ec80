# All the headers compile together in one file, so no two of them give one name two meanings.
source "$(dirname "$0")/lib.sh"
[[ ${COMPILER:-} ]] || skip 'COMPILER is not set; `make test` sets it'

# NAME.inc.h is a template for one source to fill in, and LEFT_OUT_FOLDERS need a missing library.
check_headers() (
    cd "$1"
    find_sources -name '*.h' ! -name '*.inc.h' | grep -v "$(printf '^%s\n' tests/ $LEFT_OUT_FOLDERS)" |
        sed 's/.*/#include "&"/' >"$SCRATCH/all.c"
    eval "$COMPILER"' -Werror -fsyntax-only "$SCRATCH/all.c"'
)

write tree/one/a.h 'typedef struct { int a; } Frame;' '#define LIMIT 1'
write tree/two/b.h 'typedef struct { int b; } Value;'
expect_status 0 check_headers tree
write tree/two/b.h 'typedef struct { int b; } Frame;'
expect_error Frame check_headers tree
write tree/two/b.h '#define LIMIT 2'
expect_error LIMIT check_headers tree

check_headers "$ROOT"
expect_contains all.c common/image.h
