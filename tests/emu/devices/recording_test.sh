# A recording survives a kill, up to its last whole file.
source "$(dirname "$0")/../../support/lib.sh"
source "$ROOT/tests/support/live.sh"

# It begins a file on unit 1 and never ends it.
cat >unfinished.asm <<'END'
        INCLUDE "sorcerer.inc"
        ORG 100h
        ret
        ORG 200h
        ld b,1
        call MON_MOTOR_ON
        call MON_SERIAL_OUT
        ld a,'!'
more:   call MON_VIDEO
        call MON_SERIAL_OUT
        ld a,'.'
        jr more
END
saves='SA ONE E000 E0FF\nSA TWO E100 E1FF\nSA OTHER E000 E00F 2\n'
sorc run unfinished.asm --type "$saves" --record whole.tape --record2 whole2.tape >/dev/null

# The transcript is printed after the tapes are saved. Nobody reads past the mark, so the run comes
# to a stop on a full pipe, still in the third file.
for kind in tape wav; do
    rm -f pipe && mkfifo pipe
    sorc run unfinished.asm --type "${saves}GO 200\\n" --record "cut.$kind" --record2 "cut2.$kind" >pipe &
    run=$!
    exec 4<pipe
    read -r -d '!' -u 4 _
    kill -KILL "$run"
    expect_end 137 2>/dev/null
    exec 4<&-
done
expect_same cut.tape whole.tape
expect_same cut2.tape whole2.tape
expect_status 0 sorc info cut.wav
expect_contains stdout ONE
expect_contains stdout TWO
expect_equal "$(ls -A | grep -c '^\.')" 0

echo old >kept.tape
expect_status 0 sorc run --record kept.tape
expect_contains stderr 'nothing was recorded'
expect_equal "$(cat kept.tape)" old

# A pipe gets the tape once.
sorc run unfinished.asm --type "$saves" --record >(cat >piped.tape) >/dev/null
await cmp -s piped.tape whole.tape

# Files, batch commands and arrays get the lead-in that sorc pack gives them. Other bytes do not.
sorc run --pac none --type 'SA ONE E000 E1FF\nCR\nDU 0\nOV\n\nSA TWO E100 E10F\n' \
    --record mixed.tape >/dev/null
sorc run --type 'DIM A(200):A(1)=5:CSAVE*1 A:A(0)=1:CSAVE*1 A\n' --record arrays.tape >/dev/null
for name in mixed arrays; do
    expect_equal "$(hex -N 480 $name.tape | tr -d 0)" ''
    sorc pack $name.tape -o packed.tape -W no-over-rom
    expect_same $name.tape packed.tape
done
sorc run --record own.tape >/dev/null --keys /dev/stdin <<'END'
10 POKE 32726,80:OUT 254,80
15 FOR I=1 TO 7:READ B:WAIT 253,1:OUT 252,B:NEXT
20 DATA 65,0,210,210,210,210,66
RUN
END
expect_equal "$(hex own.tape)" 4100D2D2D2D242
