# Our BASIC answers each file of keys as the original did, tokenizes as it did, and saves as it did.
source "$(dirname "$0")/../support/lib.sh"
source "$ROOT/tests/firmware/basic_session.sh"

check_sessions "$VECTORS/basic"
echo "$session_count of $session_count BASIC sessions match"
if [[ -e ${SORC_ORIGINAL_MONITOR:-} ]]; then
    check_sessions "$VECTORS/basic" --monitor "$SORC_ORIGINAL_MONITOR"
    echo "$session_count of $session_count match on the original Monitor"
else
    echo 'skipped the same on the original Monitor: SORC_ORIGINAL_MONITOR does not name a file'
fi

count=0
while IFS=$'\t' read -r line stored; do
    printf '%s\n' "$line" | typed --dump memory.bin
    expect_equal "$(hex -j $((0x1D5)) -N $((${#stored} / 2)) memory.bin)" "$stored"
    count=$((count + 1))
done <"$VECTORS/tokenize.tsv"
((count > 0)) || fail "no lines in $VECTORS/tokenize.tsv"
echo "$count of $count typed lines are stored alike"

printf '10 PRINT "HI"\n20 GOTO 10\nCSAVE TEST\n' | typed --record saved.tape
without_lead_in() { hex "$1" | sed 's/^\(00\)*//'; }
expect_equal "$(without_lead_in saved.tape)" "$(without_lead_in "$VECTORS/csave.tape")"
echo 'CSAVE writes the same bytes'
