# The sessions that our tests expect are the original BASIC's, its tapes load in ours, and our code
# is not its code.
source "$(dirname "$0")/../support/lib.sh"
source "$ROOT/tests/firmware/basic_session.sh"
need_path SORC_ORIGINAL_MONITOR SORC_ORIGINAL_BASIC
originals=(--monitor "$SORC_ORIGINAL_MONITOR" --pac "$SORC_ORIGINAL_BASIC")

check_sessions "$ROOT/tests/firmware/basic_sessions" "${originals[@]}"
check_sessions "$ROOT/tests/firmware/basic_sessions" --monitor "$SORC_ORIGINAL_MONITOR"
echo "$session_count sessions are the same under the original BASIC"

# A tape made there from 0000 up carries the original's work area.
typed "${originals[@]}" --record whole.tape <<'END'
0 A$="AL"+"IVE":PRINT A$;1/8;RND(1)
RUN
CSAVE PLAIN
DIM A(1):A(1)=9:CSAVE*1 A
BYE
SE X=C858
SE F=0
SA WHOLE 0 2FF
END
for monitor in "$BUILD/monitor.rom" "$SORC_ORIGINAL_MONITOR"; do
    printf 'CLOAD PLAIN\nRUN\nDIM B(1):CLOAD*1 B\n?B(1)\nBYE\nLOG WHOLE\n' |
        typed --monitor "$monitor" --tape whole.tape
    for line in 'ALIVE .125  .245121 ' ' 9 ' 'ALIVE .125  .305003 '; do expect_line "$line"; done
done
printf '10 PRINT "BACK"\nCSAVE OURS\nDIM A(1):A(1)=9:CSAVE*1 A\n' |
    typed --monitor "$SORC_ORIGINAL_MONITOR" --record ours.tape
printf 'CLOAD OURS\nRUN\nDIM B(1):CLOAD*1 B\n?B(1)\n' | typed "${originals[@]}" --tape ours.tape
for line in BACK ' 9 '; do expect_line "$line"; done
echo 'tapes pass both ways'

# span SYMBOL SIZE
span() {
    local first=$((16#$(sed -n "s/^$1:.*EQU \(.*\)h/\1/p" "$BUILD/basic.sym")))
    printf '%X-%X' $first $((first + $2 - 1))
}
# Programs fix the work area's first contents, the keywords and the constants of RND.
data=("$(span fresh_work_area 75)" "$(span keywords 235)" "$(span rnd_addends 12)")
# Their contracts leave these one plain way to be written. The compatibility page says why.
forced=("$(span obey_mute_key 12)")
"$BUILD/tests/interop/shared_runs_tool" "$BUILD/basic.rom" C000 "$SORC_ORIGINAL_BASIC" \
    "${data[@]}" "${forced[@]}"
