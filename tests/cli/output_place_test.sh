# An output that is a descriptor, has other names or another owner, or lies in a read-only folder.
source "$(dirname "$0")/../support/lib.sh"
printf ' org 100h\nstart: db "NEW"\n' >a.asm

ln -s /dev/stderr errors
for path in /dev/stderr /dev/fd/2 /dev/fd/../fd/3 errors; do
    echo before >log
    sorc asm a.asm --sym $path 2>>log 3>>log
    expect_equal "$path $(tr -d '\t\n' <log)" "$path beforestart:EQU 0100h"
done
{ printf '<' && sorc asm a.asm --format bin -o /dev/fd/1 && printf '>'; } >log
expect_equal "$(<log)" '<NEW>'
# Each descriptor must be one that the command was given, to write to.
expect_error '/dev/fd/3: error: cannot write' sorc asm a.asm -l listing --sym /dev/fd/3 3>&-
expect_error '/dev/fd/9: error: cannot write' sorc run a.asm --dump /dev/fd/9 9<log
expect_equal "$(<log)" '<NEW>'
cp a.asm before
for path in - /dev/fd/1; do
    expect_error 'would replace the input' bash -c "sorc asm a.asm --sym $path >>a.asm"
done
expect_same a.asm before

printf 'the old bytes' >first.bin
ln first.bin second.bin
sorc asm a.asm -o first.bin
expect_equal "$(stat -c %h first.bin) $(<second.bin)" '2 NEW'
echo ' ds 9000,55h' >big.asm
expect_error 'cannot write' bash -c 'ulimit -f 1; sorc asm big.asm -o first.bin'
expect_equal "$(<second.bin)" NEW
sorc asm big.asm -o whole.wav
sorc asm big.asm --format wav -o first.bin
expect_same second.bin whole.wav

# Nothing is read-only to root, which must therefore become someone else.
mkdir closed open
echo old | tee closed/a.bin open/theirs.bin open/locked.bin >/dev/null
chmod 666 closed/a.bin open/theirs.bin
chmod 444 open/locked.bin
chmod 555 closed
at_exit 'chmod 755 "$SCRATCH/closed"'
as_user=(sorc)
if ((EUID == 0)); then
    need_program setpriv
    cp "$BUILD/sorc" .
    chmod 755 . sorc
    chmod 644 a.asm
    chmod 1777 open
    as_user=(setpriv --reuid 12345 --regid 12345 --clear-groups ./sorc)
    "${as_user[@]}" asm a.asm -o open/theirs.bin
    expect_equal "$(stat -c '%u %g %a' open/theirs.bin) $(<open/theirs.bin)" '0 0 666 NEW'
    chown 12345:54321 whole.wav
    sorc asm a.asm -o whole.wav
    expect_equal "$(stat -c '%u %g' whole.wav)" '12345 54321'
fi
"${as_user[@]}" asm a.asm -o closed/a.bin
expect_equal "$(<closed/a.bin)" NEW
expect_error 'cannot write: Permission denied' "${as_user[@]}" asm a.asm -o closed/new.bin
expect_error 'cannot write: Permission denied' "${as_user[@]}" asm a.asm -o open/locked.bin
expect_equal "$(echo $(ls -A closed open))" 'closed: a.bin open: locked.bin theirs.bin'
