# The real window under Xvfb: keys go in through the X server, and text comes out of its pixels.
source "$(dirname "$0")/../../support/lib.sh"
source "$ROOT/tests/support/live.sh"
start_x
enter() { xdotool type "$1" && xdotool key Return; }

# Shows each key's code in hex, and stays on the screen until Q.
cat >codes.asm <<'END'
        INCLUDE "sorcerer.inc"
        ORG 100h
        ld hl,title
        call MON_SEND_TEXT
next:   call MON_KEYBOARD
        jr z,next
        cp 'Q'
        ret z
        call MON_SEND_SPACED_BYTE
        jr next
title:  DB "FIRST",0
END

open_window --watch codes.asm --screen --screenshot last.png
xdotool type --delay 1 'aA"@*_'
xdotool key Return BackSpace Left Prior Next End ctrl+a alt+1 alt+shift+1 KP_Add
await window_shows 'FIRST 61 41 22 40 2A 5F 0D 7F 01 0C 0A 1B 01 80 C0 2B_'

# The picture is redrawn at any size, and F1 lies over it.
xdotool windowsize "$window" 1100 700
xdotool key F1
await window_shows 'RUN/STOP   End'
xdotool key F1 F5
await window_shows 'FIRST_'
await window_lacks 'RUN/STOP'

if command -v setxkbmap >/dev/null && setxkbmap de 2>/dev/null; then
    # Here Z and Y change places, and @ needs AltGr.
    xdotool type 'zy@"'
    await window_shows 'FIRST 7A 79 40 22_'
    xdotool key F2 z F2
    await window_shows '40 22 79_'
    setxkbmap us
fi
xdotool key F5
await window_shows 'FIRST_'
xdotool key F2 minus shift+2
await window_shows 'FIRST 3A 22_'
expect_contains seen positional
xdotool key F2

# A paused machine takes its keys afterwards.
xdotool key F8 b
await window_shows PAUSED
expect_contains seen '3A 22_'
xdotool key F8 F12 shift+F12
await window_shows '3A 22 62_'
await holds log 'codes-001.snp: note: snapshot saved'
expect_equal "$(hex -j16 -N8 codes-001.png)" 0000040000000300
sorc run --headless codes-001.snp --type c --screen >resumed
expect_contains resumed ' 63_'

# A bad save is shown over the old program, which runs on.
sed 's/call MON_KEYBOARD/call NOWHERE/' codes.asm >new && mv new codes.asm
await window_shows 'BUILD FAILED'
await window_shows 'codes.asm:5:14: error:'
xdotool key d
await window_shows '62 64_'
sed 's/NOWHERE/MON_KEYBOARD/; s/FIRST/SECOND/' codes.asm >new && mv new codes.asm
await window_shows 'SECOND_'

# The window outlives the program. A warm reset keeps RAM, and a cold one enters the Monitor anew.
enter 'Qdu 100'
await window_shows '0100:  21'
xdotool key F7
await window_lacks '0100:  21'
enter 'du 100'
await window_shows '0100:  21'
xdotool key F10
expect_end 0
expect_contains out '0100:  21'
[[ -s last.png ]]

# A minute of tape goes by at full speed, and --until ends the run.
printf ' ORG 100h\n ld a,"#"\n call 0E00Ch\n call 0E00Ch\n ret\n DS 20000\n' >long.asm
sorc asm long.asm -o long.tape
open_window --pac none --tape long.tape --until 'ENDED'
expect_contains seen 'Tape 1:off 0%'
enter 'log'
await window_shows '##'
xdotool key F4
await window_shows 'Tape 1:off 0%'
xdotool type 'ENDED'
expect_end 0

expect_status 3 sorc run --window --cycles 100000 --dump memory
expect_equal "$(wc -c <memory)" 65536
expect_status 0 sorc run --window "$ROOT/examples/hello.asm" --until 'Sorcerer!'

# A held key stays down for a program that scans the matrix, and the joystick reaches the port.
cat >ports.asm <<'END'
        INCLUDE "sorcerer.inc"
        ORG 100h
        ld a,1
        out (PORT_PARALLEL),a
        xor a
        out (PORT_PARALLEL),a
again:  ld hl,SCREEN_START
        ld a,2
        out (PORT_CONTROL),a
        in a,(PORT_STATUS)
        call show
        in a,(PORT_PARALLEL)
        call show
        jr again
show:   ld c,a
        ld b,5
bit:    ld a,'0'/2
        rr c
        rla
        ld (hl),a
        inc hl
        djnz bit
        inc hl
        ret
END
SDL_AUDIODRIVER=none open_window ports.asm --joystick --joystick-lines 1,2,4,8,12
xdotool keydown z keydown a keydown Left keydown space
await window_shows '10011 01001'
xdotool keyup z keyup space
await window_shows '11011 01111'
xdotool keyup a keyup Left
await window_shows '11111 11111'
expect_contains log 'there is no sound device'
kill -TERM "$run"
expect_end 143
