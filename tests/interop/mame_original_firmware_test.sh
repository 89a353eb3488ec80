# Our files under the original firmware, in MAME.
source "$(dirname "$0")/../support/lib.sh"
source "$HERE/mame.sh"
source "$HERE/mame_loads.sh"
need_path SORC_ORIGINAL_MONITOR SORC_ORIGINAL_CHARGEN SORC_ORIGINAL_BASIC

check_mame_loads "$SORC_ORIGINAL_MONITOR" "$SORC_ORIGINAL_CHARGEN"

printf '%s\n' '10 for i=1 to 10:s=s+i*i:next' '20 print "Sum of squares";s' >sum.bas
for format in tape wav; do
    sorc basic sum.bas -o "sum.$format"
    for monitor in "$SORC_ORIGINAL_MONITOR" "$BUILD/monitor.rom"; do
        mame_run --monitor "$monitor" --pac "$SORC_ORIGINAL_BASIC" --tape "sum.$format" \
            until READY type 'CLOAD\n' until '0000\n\nREADY' type 'RUN\n' until 'Sum of squares 385'
    done
    echo "CLOAD and RUN take a .$format, on the original Monitor and on ours"
done
