# Feeding and capturing bytes, the parallel input's lines, and pitch.
source "$(dirname "$0")/game_lib.sh"

for port in serial parallel; do
    passes "feed $port \"HAL\", 0" "feed $port -2, 0, 0" "call echo_$port with b=7" \
        "expect $port output == \"IBM\", 1, 255, 1, 1" "expect $port output \"BM\"" \
        "expect not $port output \"HAL\"" "expect not $port output == \"IBM\""
    passes "expect $port output == \"\""
    fails "expected the $port output == \"IBN\", but it is \"IBM\" (3 bytes, the first 2 as expected)" \
        "feed $port \"HAL\"" "call echo_$port with b=3" "expect $port output == \"IBN\""
    fails "expected the $port output to hold \"\\n\", but it is \"I\" (1 byte)" \
        "feed $port \"HAL\"" "call echo_$port with b=1" "expect $port output 13"
    expect_contains stderr "the program took 1 of the 3 bytes fed to the $port port"
    fails 'the routine never returned' "feed $port 1" "call echo_$port with b=2" 'expect 1'
    fails 'cannot fail' "expect $port output \"\""
    fails "write '$port output'" "expect $port \"A\""
    fails 'this is 256' "feed $port 256" 'expect 1'
done
fails 'expecting serial or parallel' 'feed printer 1'
fails 'bit 7 of port FE' 'feed serial 1' 'call lines' 'expect 0'
long=$(printf 'A%.0s' {1..200})
fails 'but it is ..."BBBBBBBBBBBBBBBBY" (201 bytes, the first 200 as' "feed parallel \"${long}X\"" \
    'call echo_parallel with b=201' "expect parallel output == \"${long//A/B}X\""
write_test 'poke 2000h, 0D3h, 0FFh, 0C3h, 0, 20h' 'set pc=2000h' 'run for 353000000' 'expect not parallel output 1, 2'
expect_error 'than the limit of 16 MB' sorc test t.test --no-check

# The Monitor's own streams.
program_line='program --pac none'
passes 'feed parallel "DU E000 E001\n"' 'type "SE O=P\nSE I=P\n"' run 'expect parallel output "E000:"'
program_line='program rig.asm'

passes 'call lines' 'expect a == 0FFh' 'parallel input 0A5h' 'call lines' 'expect a == 0A5h' \
    'joystick left' 'call lines' 'expect a == 0A4h'
# Changes come in order of time, however they are written, and within one pass of the loop.
passes 'parallel input $FE after 33000' 'parallel input $7F after 1000' 'call await_low' \
    'expect hl >= 1000 && hl <= 1001'
passes 'parallel input $FE after 600 frames' 'set pc=patient' run 'expect peek(held) == 1'
fails 'expected peek(held) == 1, but it is 0' 'parallel input $FD after 1 frame' 'set pc=patient' run \
    'expect peek(held) == 1'
fails 'this is -1, but must be from 0' 'parallel input 0 after -1' 'expect 1'
fails 'than the limit of 10000' "$(seq 10001 | sed 's/^/parallel input 0 after /')" 'expect 1'

# 2106333 / (2 * (13*C+33)) Hz.
passes 'cases count, hertz' 'case 182, 439' 'case 255, 315' 'case 20, 3594' \
    'call beep with c=count, e=40' 'expect pitch == hertz' 'call lines' 'expect pitch == 0'
fails 'expected pitch > 430 && pitch < 450, but pitch is 315 ($013B)' 'call beep with c=255, e=40' \
    'expect pitch > 430 && pitch < 450'
expect_lacks stderr ', pitch is'
fails "'pitch'" 'expect pitch < 450'
program_line='program rig.asm -D pitch=7'
passes 'call beep with c=182, e=40' 'expect measured.pitch == 439' 'expect symbol.pitch == 7' \
    'set a=pitch' 'expect a == pitch'
write_test 'call beep with c=182, e=40' 'expect pitch == 7'
expect_status 0 sorc test t.test
expect_contains stderr 'or measured.pitch for the sound'
