# No folder holds more than 20 C sources.
source "$(dirname "$0")/lib.sh"

check_sizes() (
    cd "$1"
    find_sources -name '*.c' | sed 's,[^/]*$,,' | sort | uniq -c |
        awk '$1 > 20 { print $2 " holds " $1 " C sources"; failed = 1 } END { exit failed }' >&2
)

for number in {1..20}; do write "tree/part/$number.c"; done
write tree/part/one.h
write tree/part/room/one.c
expect_status 0 check_sizes tree
write tree/part/21.c
expect_error 'part/ holds 21 C sources' check_sizes tree

check_sizes "$ROOT"
