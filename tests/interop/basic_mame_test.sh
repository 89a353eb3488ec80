# Our BASIC is ordinary ROM: it runs in MAME, and loads a tape there.
source "$(dirname "$0")/../support/lib.sh"
source "$HERE/mame.sh"

cat >sums.bas <<'END'
10 DIM A$(2):FOR I=1 TO 30:S=S+SQR(I):A$(1)=STR$(S)+"!":NEXT
20 PRINT "SUM";A$(1);RND(1):PRINT "FINI";"SHED"
END
sorc pack sums.bas -o sums.tape
mame_run --pac "$BUILD/basic.rom" --tape sums.tape until READY type 'CLOAD\n' \
    until LOADING wait 8 type 'RUN\n' until FINISHED type 'PRINT 6*7;"OK"\n' until '42 OK'
expect_contains mame.screen '48360 BYTES FREE'
expect_contains mame.screen 'SUM 112.083! .245121'
echo 'BASIC loads and runs a program in MAME'
