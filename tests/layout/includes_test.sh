# Each folder includes only what the folder table in docs/architecture.md allows. Tests may use all.
source "$(dirname "$0")/lib.sh"

check_includes() (
    cd "$1"
    awk -f "$HERE/includes.awk" docs/architecture.md $(find_sources -name '*.[chly]' | grep -v '^tests/') >&2
)

write tree/docs/architecture.md '| folder | its job | may use |' '| --- | --- | --- |' \
    '| `base/` | | |' '| `files/` | | `base/` |' '| `host/` | | `base/`, `files/` |' \
    '| `host/core/` | | `base/` |'
write tree/host/window/a.c '#include <stdio.h>' '#include "files/tape/a.h"' '#include "host/core/a.h"'
write tree/host/core/deep/a.c '#include "base/a.h"' '#include "host/core/a.h"'
expect_status 0 check_includes tree

# refuses PATH LINE MESSAGE
refuses() {
    write "tree/$1" "$2"
    expect_error "$1:1: $3" check_includes tree
    rm "tree/$1"
}
refuses base/b.h '#include "files/a.h"' 'base/ may not use files/a.h'
refuses base/b.y ' #  include <files/a.h>' 'base/ may not use files/a.h'
refuses host/core/b.c '#include "files/a.h"' 'host/core/ may not use files/a.h'
refuses host/core/deep/b.c '#include "host/window/a.h"' 'host/core/ may not use host/window/a.h'
refuses base/b.c '#include "base/../files/a.h"' 'give the path'
refuses other/b.c 'int b;' 'the table has no row'

check_includes "$ROOT"
