# genhtml 2.2 and later, which refuse inconsistent counts, read every example's coverage.
source "$(dirname "$0")/../support/lib.sh"
need_path SORC_GENHTML

printf '10 INPUT A:IF A THEN END\n20 IF A THEN END\n' >waits.bas
printf 'program waits.bas\ntest "t"\nrun\nexpect 1\n' >waits.test
for script in "$ROOT"/examples/*.test waits.test; do
    expect_status 0 sorc test "$script" --coverage t.info
    expect_status 0 "$SORC_GENHTML" --branch-coverage -o html t.info
    ! grep -q ^BRDA t.info || expect_contains stdout " branches)"
    expect_lacks stderr WARNING
done
