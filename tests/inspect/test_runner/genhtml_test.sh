# genhtml reads our coverage.
source "$(dirname "$0")/../../support/lib.sh"
need_program genhtml
printf 'program "%s"\ntest "t"\ncall multiply with h=1\nexpect 1\n' "$HERE/mul.asm" >t.test
expect_status 0 sorc test --coverage t.info
expect_status 0 genhtml --branch-coverage -o html t.info
expect_contains stdout '(11 of 22 lines)'
expect_contains stdout '(4 of 6 branches)'
