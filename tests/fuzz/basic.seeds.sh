source "$(dirname "$0")/../support/lib.sh"

# The last byte of a seed chooses the options; with 40 set, the rest is a stored program.
cp "$ROOT/examples/primes.bas" "$SEEDS/numbered"
{ sed 's/{[a-z_ ]*}/{start}/g' "$ROOT/examples/canyon.bas"; unhex 2B; } >"$SEEDS/labelled"
printf '%s\n' '#verbatim' '#link 1234' '5 ON A GOSUB 2,5:DEF FNA(X)=X:CLOAD*1 A' \
    '2 DATA "a:b",c:IF A$<>"" THEN 5' '#after 01' '#memory 0000 C9' '#variables 0001' '#go C858' \
    >"$SEEDS/directives"
printf '%s\n' '1 END' '#code 7000 C9' '#code 0000 C9' '#reserve 6000 7000' '#usr 7000' >mixed.bas
cp mixed.bas "$SEEDS/mixed"
for source in mixed.bas "$ROOT/examples/primes.bas"; do
    sorc basic "$source" -o stored.bin
    { cat stored.bin; unhex 6A; } >"$SEEDS/stored-${source##*/}"
done
unhex 00006A >"$SEEDS/stored-empty"
