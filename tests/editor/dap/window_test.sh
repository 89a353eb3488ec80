# A starter's launch.json opens the window, which takes keys and stays alive while it is stopped.
source "$(dirname "$0")/../../support/lib.sh"
source "$ROOT/tests/support/live.sh"

sequence=0
# request COMMAND [ARGUMENTS]
request() {
    local body="{\"seq\":$((++sequence)),\"type\":\"request\",\"command\":\"$1\",\"arguments\":${2:-null}}"
    printf 'Content-Length: %d\r\n\r\n%s' "$(printf %s "$body" | wc -c)" "$body" >&4
}

serve() {
    rm -f requests log
    mkfifo requests
    sorc dap <requests >log &
    run=$!
    exec 4>requests
    request initialize '{}'
}

new_game() {
    rm -rf game
    sorc new --kind "$1" game >/dev/null
}

# Does as the project's launch.json says. The program waits for configurationDone.
launch_game() {
    ! holds game/.vscode/launch.json preLaunchTask || make -s -C game
    serve
    request launch "$(sed -n '/^        {/,/^        }/p' game/.vscode/launch.json |
        sed 's,${workspaceFolder},game,')"
}

# launch KIND: starts a new project.
launch() {
    new_game "$1"
    launch_game
    request configurationDone
}

leave() {
    request disconnect
    expect_end 0
    exec 4>&-
}

# With no desktop, each is debugged without a window.
for kind in asm basic mixed rompac; do
    launch $kind
    await holds log 'game: '
    expect_contains log 'going on without one'
    expect_lacks log '"success":false'
    leave
done

# A C program stops at a line, and its variables are there with their types.
if command -v sdcc >/dev/null; then
    new_game c
    echo 'int pair[] = {4, -5};' >>game/game.c
    launch_game
    request setBreakpoints "{\"source\":{\"path\":\"$PWD/game/game.c\"},\"breakpoints\":[{\"line\":13}]}"
    request configurationDone
    await holds log '"reason":"breakpoint"'
    request stackTrace '{"threadId":1}'
    request scopes '{"frameId":1}'
    request setExpression '{"expression":"ship_x","value":"-3"}'
    request variables '{"variablesReference":6}'
    await holds log '"evaluateName":"ship_x","value":"-3"'
    expect_contains log '"name":"Globals","variablesReference":6'
    expect_contains log '"name":"steer"'
    parts=$(grep -o '"value":"{4, -5}","variablesReference":[0-9]*' log)
    request variables "{\"variablesReference\":${parts##*:}}"
    await holds log '"name":"[1]","value":"-5"'
    expect_lacks log '"success":false'
    leave
fi

# A CP/M program is built first, by the editor's task, and gets its lines from its source.
launch cpm
await holds log '"exitCode":0'
[[ $(find game/build -iname count.dat) ]] || fail 'the program kept no file'
request setFunctionBreakpoints '{"breakpoints":[{"name":"count"}]}'
request restart
await holds log '"reason":"function breakpoint"'
request stackTrace
await holds log totalFrames
expect_contains log '"name":"count","source":{"name":"game.asm"'

# A restart finds what the run before it wrote.
request setFunctionBreakpoints '{"breakpoints":[]}'
request setExceptionBreakpoints '{"filters":["end"]}'
request continue
await holds log '"reason":"end"'
request restart
await holds log 'number 03'
leave

start_x
launch asm
request setFunctionBreakpoints '{"breakpoints":[{"name":"steer"}]}'
await window_shows 'game: A left'
xdotool windowfocus --sync "$window"
# wait_key passes over a key that went down before it was called, so one press may not be enough.
press_until_stopped() { xdotool key d && sleep 0.2 && holds log '"reason":"function breakpoint"'; }
await press_until_stopped
request setFunctionBreakpoints '{"breakpoints":[]}'
await window_shows 'stopped in the debugger'
request evaluate '{"expression":"set peek(0F100h) = 79, 75, 63","context":"repl"}'
await window_shows 'OK?'
request continue
await window_shows 'F8 pauses'
xdotool key F8
await holds log '"reason":"pause"'
xdotool key F10
await holds log '"event":"terminated"'
leave

# The joystick is held for as long as its key is.
cat >stick.asm <<'END'
        org 100h
again:  in a,(0FFh)
        and 1
        add a,'0'
        ld (0F101h),a
        ld a,'='
        ld (0F100h),a
        jr again
END
serve
request launch '{"program":"stick.asm","args":["--window","--joystick","-Werror"]}'
request configurationDone
await window_shows =
await holds seen joystick
xdotool windowfocus --sync "$window" keydown Left
await window_shows =0
xdotool keyup Left
await window_shows =1
leave
