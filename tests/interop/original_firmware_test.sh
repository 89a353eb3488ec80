# The original ROMs in our emulator, and the original BASIC on our Monitor.
source "$(dirname "$0")/../support/lib.sh"
need_path SORC_ORIGINAL_MONITOR SORC_ORIGINAL_CHARGEN SORC_ORIGINAL_BASIC VECTORS
originals=(--monitor "$SORC_ORIGINAL_MONITOR" --chargen "$SORC_ORIGINAL_CHARGEN")

expect_status 0 sorc run --headless "${originals[@]}" --pac none --type 'DU F000\n'
expect_contains stdout 'EXIDY STANDARD MONITOR'
expect_contains stdout 'F000:  FF'
echo "the original Monitor boots"

# check_basic_vectors OPTION...
check_basic_vectors() {
    local keys count=0
    for keys in "$VECTORS"/basic/*.keys; do
        sorc run --headless --ram 32 --pac "$SORC_ORIGINAL_BASIC" --keys "$keys" "$@" >transcript
        expect_contains transcript '31976 BYTES FREE'
        expect_equal "$(sed '1,/^READY$/d' transcript)" "$(cat "${keys%.keys}.out")"
        count=$((count + 1))
    done
    echo "$count of $count"
}
echo -n "the original BASIC's vectors on the original Monitor: "
check_basic_vectors "${originals[@]}"
echo -n "and on ours: "
check_basic_vectors

# Each Monitor loads what BASIC saved on the other.
basic=(--headless --pac "$SORC_ORIGINAL_BASIC")
save='10 PRINT 6*7\nCSAVE SIX\n'
sorc run "${basic[@]}" --type "$save" --record ours.tape >/dev/null
sorc run "${basic[@]}" "${originals[@]}" --type "$save" --record theirs.tape >/dev/null
expect_same ours.tape theirs.tape
sorc run "${basic[@]}" --tape theirs.tape --type 'CLOAD SIX\nRUN\n' >ours.text
sorc run "${basic[@]}" "${originals[@]}" --tape ours.tape --type 'CLOAD SIX\nRUN\n' >theirs.text
expect_same ours.text theirs.text
expect_contains ours.text ' 42'
echo "CSAVE and CLOAD give the same tape and text on both Monitors"
