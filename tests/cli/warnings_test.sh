# -W takes the name of every warning, and no other word.
source "$(dirname "$0")/../support/lib.sh"

echo ' db 1<<2+1' >shift.asm
assembles() { expect_status "$1" sorc asm shift.asm -o shift.bin "${@:2}"; }

assembles 0 -Wall -Wextra
expect_contains stderr 'warning: the shift'
assembles 1 -Werror -Wall
assembles 1 -Werror=precedence
assembles 0 -Werror=escape
assembles 0 -Werror -Wno-error=precedence
expect_contains stderr 'warning: the shift'
assembles 0 -Wno-precedence -Werror
expect_same stderr /dev/null
assembles 0 -Wno-precedence -Wprecedence
expect_contains stderr 'warning: the shift'

for rule in presedence no-presedence error=presedence no-error=presedence; do
    assembles 2 "-W$rule"
    expect_contains stderr "no warning is named 'presedence'"
done
assembles 2 -Werror=

names_in_code() {
    sed -n 's/^ *X([A-Z_]*, "\(.*\)").*/\1/p' "$ROOT/common/diagnostics/warnings.h"
}
# A page's table of warnings is the one whose first column is headed "name".
names_in_manual() {
    awk -F'|' '!/^\|/ { on = 0 } on { print $2 } /^\| name \|/ { on = 1 }' \
        "$ROOT"/docs/{assembler,basic,c,formats}.md | grep -oE '[a-z][a-z-]+'
}
rules=$({ names_in_code && names_in_manual; } | sort -u | sed 's/^/-Wno-/')
for name in user syntax over-rom long-trace; do grep -qx -- "-Wno-$name" <<<"$rules"; done
assembles 0 $rules
