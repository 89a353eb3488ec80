# The RS-232 line, on a pseudo-terminal and on files.
source "$(dirname "$0")/../../support/lib.sh"
source "$ROOT/tests/support/live.sh"
both_ways='SE T=2\nSE O=S\nSE I=S\n'

# Opens the run's pseudo-terminal as descriptor 4, and collects what comes from it in `heard`.
connect() {
    await holds log 'the serial line is /'
    exec 4<>"$(sed -n 's/.*the serial line is //p' log)"
    cat <&4 >heard 2>/dev/null &
    listener=$!
}

printf ' ORG 200h\n ld hl,text\n jp 0E1BAh\ntext: DB "IT LOADED",0\n' >program.asm
sorc asm program.asm --format entry -o script

# The limit is 20 s of the Sorcerer's time, which a run that did not wait would spend at once.
start_run --pac none --serial pty --type "$both_ways" --cycles 40000000 --dump memory
connect
await holds heard 'SE I=S'
printf 'DU E000\r' >&4
await holds heard 'E000:  C3'
cat script >&4
printf 'GO 200\r' >&4
await holds heard 'IT LOADED'
# It ends when the far end hangs up.
kill "$listener"
exec 4>&-
expect_end 0
expect_contains memory 'IT LOADED'

# Every byte passes unchanged both ways, with a program that counts as it waits, and the last of
# them are not lost when the run ends.
cat >echo.asm <<'END'
        INCLUDE "sorcerer.inc"
        ORG 100h
        ld a,CONTROL_RS232|CONTROL_1200_BAUD
        out (PORT_CONTROL),a
        ld b,0
wait:   inc hl
        in a,(PORT_UART_STATUS)
        and UART_RECEIVED
        jr z,wait
        in a,(PORT_UART_DATA)
        call MON_SERIAL_OUT
        djnz wait
        halt
END
unhex "$(printf %02X {0..255})" >bytes
start_run echo.asm --serial pty
connect
cat bytes >&4
expect_end 0
exec 4>&-
await cmp -s heard bytes

# A file is the input if the program reads the line, and otherwise the output.
cp script copy
expect_status 0 sorc run --pac none --serial script --type "$both_ways" --dump memory
expect_contains memory 'IT LOADED'
expect_contains stderr 'the program read this file, so it is unchanged'
expect_same script copy
for address in E000 E003; do
    sorc run --pac none --serial sent --type "SE T=3\\nSE O=S\\nDU $address\\n" >/dev/null
    expect_contains sent "$address:  C3"
done
expect_lacks sent E000
expect_status 0 sorc run --pac none --serial misspelt --type 'SE T=2\nSE I=S\n'
expect_contains stderr 'no such file to send'

sorc run echo.asm --serial-in bytes --serial-out sent
expect_same sent bytes
expect_error 'nothing to do' sorc run --serial a --serial-in bytes --serial-out b
expect_error 'absent: error: cannot read' sorc run --serial-in absent

printf '\xEF\xBB\xBFDU E000\nDU E003\r\n\x1A' >text
sorc run --pac none --serial-in text --serial-text --type 'SE T=2\nSE I=S\n' >stdout
expect_equal "$(grep -c '^E00[03]:  C3' stdout)" 2

# With nothing attached, sending does not block.
expect_status 0 sorc run --pac none --type 'SE T=2\nSE O=S\nDU 0 FF\nSE O=V\nDU E000\n'
expect_contains stdout 'E000:  C3'

# Shows the status and the data once two bytes' time has passed.
cat >flags.asm <<'END'
        INCLUDE "sorcerer.inc"
        ORG 100h
        ld a,FORMAT
        out (PORT_UART_FORMAT),a
        ld a,CONTROL_RS232|CONTROL_1200_BAUD
        out (PORT_CONTROL),a
        ld bc,0
wait:   djnz wait
        inc c
        bit 4,c
        jr z,wait
        in a,(PORT_UART_STATUS)
        ld d,a
        in a,(PORT_UART_DATA)
        ld e,a
        jp MON_SEND_HEX_WORD
END
flags() { sorc run flags.asm -D FORMAT="$1" --serial-in "${@:2}" | head -c4; }
printf A >one
printf AB >two
expect_equal "$(flags 0Ah one --serial-format 7e1)" E341
expect_equal "$(flags 0Ah one --serial-format 7O1)" F341
expect_equal "$(flags 12h one --serial-format 8N1)" EB41
expect_equal "$(flags 0FFh two)" E741
expect_equal "$(flags 0FFh two --serial-overruns)" E742
