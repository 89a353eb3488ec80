# Pages as a person uses them, in Chromium. using.js has the cases.
source "$(dirname "$0")/../../support/lib.sh"
source "$HERE/lib.sh"
need_browser

page siege "$examples/siege.asm"
page stick "$examples/siege.asm" --joystick --joystick-lines 2,1,4,8,16 --type ' ' --mute
sorc pack "$examples/siege.asm" -o wanted.tape
sorc asm "$examples/siege.asm" --sym siege.sym
echo '10 REM' >basic.bas
page basic basic.bas
sorc pack basic.bas -o disk.dsk
page disk disk.dsk
printf ' org 100h\n ld hl,text\n ld de,0F080h\n ld bc,5\n ldir\n halt\ntext: db "Hello"\n ds 9000,1\n' >long.asm
sorc pack long.asm --compress -o packed.tape
page packed packed.tape
page places basic.bas --positional

name=$'<!--"><img src=x onerror=alert(1)>&amp;\'@BUNDLE@<script>\xE9\xC3\xBC'
echo '10 PRINT "</script><!--<b id=injected>"' >"$name.bas"
page text "$name.bas"

# The frame's own script tells the page around it what the screen shows.
cp basic.html inner.html
echo '<script>sorcerer.type("PRINT 11*11\n");
onmessage = () => document.querySelector("canvas").focus();
setInterval(() => parent.postMessage(sorcerer.screen(), "*"), 10)</script>' >>inner.html
cat >outer.html <<'END'
<!DOCTYPE html><input autofocus>
<iframe sandbox="allow-scripts" src="inner.html" width="500" height="400"></iframe>
<div style="height: 5000px"></div>
<script>shown = ""; onmessage = (event) => { shown = event.data; }</script>
END

node "$HERE/using.js"
