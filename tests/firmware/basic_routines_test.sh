# BASIC's published entry points give what the original's gave, which is in basic_routines.out.
source "$(dirname "$0")/../support/lib.sh"

"$BUILD/tests/firmware/basic_routines_tool" "$BUILD/basic.rom" >trials
diff "$HERE/basic_routines.out" trials || fail 'the trials differ from basic_routines.out'
expect_lacks trials SPOILS

# Every address in BASIC that sorcerer.inc names is tried, but for data and the cold start, which
# have tests of their own.
awk '$1 ~ /^BASIC_/ && $3 ~ /^0[CD]...h$/ && $6 != "bytes:" { print substr($1, 7) }' \
    "$ROOT/sdk/sorcerer.inc" | grep -vx COLD_START | sort >named
cut -d ' ' -f 1 trials | sort -u | diff named - || fail 'the names and the trials differ'
