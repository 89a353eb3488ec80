# Each typed line of tokenize.tsv is stored as Exidy BASIC stored it, and csave.tape is rebuilt.
source "$(dirname "$0")/../support/lib.sh"

count=0
while IFS=$'\t' read -r line bytes; do
    printf '%s\n' "$line" >line.bas
    expect_status 0 sorc basic line.bas -o line.bin
    expect_equal "$line: $(hex line.bin)" "$line: $bytes"
    count=$((count + 1))
done <"$VECTORS/tokenize.tsv"
((count > 0)) || fail "tokenize.tsv has no lines"
echo "$count tokenized lines match"

# A tape's hex, with each leader cut to one length.
without_leaders() { hex "$1" | sed -E 's/../& /g; s/(00 ){10,}01/leader/g'; }

printf '10 PRINT "HI"\n20 GOTO 10\n' >test.bas
sorc basic test.bas -o test.tape
expect_equal "$(without_leaders test.tape)" "$(without_leaders "$VECTORS/csave.tape")"
echo "csave.tape matches"
