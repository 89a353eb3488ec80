# Sound and paper, and what becomes of them however a run ends.
source "$(dirname "$0")/../../support/lib.sh"
source "$ROOT/tests/support/live.sh"
source "$HERE/sound.sh"

# Half a wave takes 13 x COUNT + 32 T-states.
cat >square.asm <<'END'
        ORG 100h
        xor a
flip:   xor MASK
        out (0FFh),a
        ld b,COUNT
wait:   djnz wait
        jr flip
END
square() { expect_status 3 sorc run square.asm --cycles 1053167 --audio square.wav "$@"; }
for count in 6 77 250; do
    square -D MASK=1 -D COUNT=$count
    expect_near "$(pitch square.wav 0.1 0.5)" "2106333 / 2 / (13 * $count + 32)" 0.0005
done
expect_equal "$(hex -j20 -N8 square.wav)$(hex -j34 -N2 square.wav)" 0100010044AC00001000
expect_equal "$(samples square.wav | wc -l)" 22050

(($(peak square.wav) > 10000)) || fail 'one bit should be loud'
square -D MASK=1 -D COUNT=77 --speaker dac
expect_near "$(peak square.wav)" '24000 / 255' 0.15
square -D MASK=1 -D COUNT=77 --speaker 3
expect_equal "$(peak square.wav)" 0

# The Monitor's printer driver, which waits on the busy line.
expect_status 0 sorc run --pac none --type 'SE O=L\nDU E000\n' --printer paper
expect_contains stdout 'E000:  C3'
expect_contains paper 'E000:  C3'
expect_equal "$(tr -dc '\r' <paper)$(grep -c 'DU E000$' paper)" 1
sorc run --pac none --type 'SE O=L\nDU E000\n' --printer raw --printer-raw >/dev/null
tr '\r' '\n' <raw >as_text
expect_same as_text paper
expect_equal "$(tr -dc '\n' <raw | wc -c)" 0

# It prints, clicks and sends, says so, and then counts for ever.
cat >endless.asm <<'END'
        INCLUDE "sorcerer.inc"
        ORG 100h
        ld a,CONTROL_RS232
        out (PORT_CONTROL),a
        ld a,'S'
        out (PORT_UART_DATA),a
        ld a,'P'
        call MON_CENTRONICS
count:  inc hl
        IFDEF CHATTY
        call MON_VIDEO
        ENDIF
        jr count
END
outputs=(--printer paper --serial-out sent --dump memory --screenshot screen.png)
for signal in INT TERM HUP; do
    rm -f paper sent memory screen.png
    start_run endless.asm --cycles 1000000000000000 "${outputs[@]}"
    await holds out P
    kill -$signal "$run"
    expect_end $((128 + $(kill -l $signal)))
    expect_equal "$(cat paper sent) $(wc -c <memory)" 'PS 65536'
    [[ -s screen.png ]]
done
rm paper
sorc run endless.asm -D CHATTY --printer paper 2>/dev/null | head -c1 >/dev/null || true
expect_equal "$(cat paper)" P

# The pseudo-terminal holds this run to the true speed, so that the WAV stays small.
start_run endless.asm --serial pty --audio cut.wav --printer paper
await holds out P
kill -TERM "$run"
expect_end 143
expect_equal $(($(od -An -tu4 -j40 -N4 cut.wav))) $(($(wc -c <cut.wav) - 44))
(($(peak cut.wav) > 0)) || fail 'the clicks are missing'

# Nothing starts unless every output can be written, and no input is replaced.
cp endless.asm copy
for option in printer audio serial-out record record2 dump screenshot; do
    expect_error 'would replace the input' sorc run endless.asm --$option endless.asm
    expect_error 'absent/file: error: cannot write' sorc run endless.asm --$option absent/file
    expect_equal "$(cat stdout)" ''
done
expect_error 'would replace the input' sorc run endless.asm --serial endless.asm
expect_same endless.asm copy
expect_error '--printer and --audio name the same file' sorc run --printer paper --audio ./paper
expect_equal "$(cat paper)" P
if [[ -w /dev/full ]]; then
    expect_error 'No space left' sorc run endless.asm --printer /dev/full
fi
echo old >sound.wav
(
    ulimit -f 100
    expect_error 'sound.wav: error: cannot write: File too large' \
        sorc run square.asm -D MASK=1 -D COUNT=9 --audio sound.wav
)
expect_equal "$(cat sound.wav)" old
