# The time between visits to a label.
source "$(dirname "$0")/game_lib.sh"
four='call ticks with hl=delays, c=4'

passes 'watch tick' "$four" 'expect worst gap at tick == 13*100+24' 'expect visits to tick == 4' \
    'expect worst gap at tick < 1 frame'
fails 'expected the worst gap at tick <= 1000 T-states, but it is 1324 (0.04 frames), before visit 3 of 4' \
    'watch tick' "$four" 'expect worst gap at tick <= 1000'
fails 'expected the visits to tick == 5, but the count is 4' 'watch tick' "$four" 'expect visits to tick == 5'
fails "put 'watch tick' before the run" "$four" 'expect worst gap at tick < 9999'
fails 'never came to beep' 'watch beep' "$four" 'expect not worst gap at beep > 9999'
fails 'did not come back to tick' 'watch tick' 'call ticks with hl=delays, c=1' 'expect worst gap at tick < 9999'
fails 'than the limit of 32' "$(seq 33 | sed 's/^/watch /')" 'expect 1'

# A routine's first instruction is a visit. No gap spans two calls, and `watch` starts afresh.
passes 'watch ticks' 'watch tick' "$four" 'run for 9999' "$four" 'expect visits to ticks == 8' \
    'expect worst gap at tick == 1324' 'watch tick' 'call ticks with hl=delays, c=2' \
    'expect worst gap at tick == 284' 'expect visits to ticks == 10'
# However the time is cut into runs, the visits are the same.
passes 'set pc=hanging, hl=delays, c=4' 'watch tick' "$(yes 'run for 1' | head -n 178)" \
    'expect worst gap at tick == 1324' 'expect visits to tick == 4'
# A program that stops coming does not pass, unless it was run until it waits.
fails 'from the last of 4 visits to the run' 'set pc=hanging, hl=delays, c=4' 'watch tick' \
    'run for 3 frames' 'expect worst gap at tick < 1 frame'
for later in run "$four"; do
    fails 'from the last of 4 visits to the run' 'set pc=hanging, hl=delays, c=4' 'watch tick' \
        'run for 3 frames' "$later" 'expect worst gap at tick < 1 frame'
done
passes 'set pc=hanging, hl=delays, c=4' 'watch tick' run 'expect worst gap at tick == 1324'
# A watched loop is still seen to wait.
passes 'watch start' 'watch keys_of' run 'expect visits to start > 100'
