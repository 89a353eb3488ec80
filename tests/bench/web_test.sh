# A web page's size, its pace, what it costs, and how soon it shows the program. The clock is the peer.
source "$(dirname "$0")/lib.sh"
source "$ROOT/tests/emu/web/lib.sh"
need_browser

page game "$examples/siege.asm" --type d
page title "$examples/siege.asm"
sorc pack "$examples/siege.asm" --compress -o packed.tape
page packed packed.tape
page basic "$examples/primes.bas"
printf '10 PRINT RND(1);:GOTO 10\n' >scroll.bas
page scroll scroll.bas
sorc new --kind cpm counter >/dev/null
sorc pack counter/counter.asm --autorun -o counter.dsk
page disk counter.dsk
sorc pack "$examples/siege.asm" --name SIEGE -o siege.tape
page tape "$examples/hello.asm" --tape siege.tape --type 'LOG\n'
figure 'a page with a BASIC program' "$(wc -c <basic.html) / 1000" KB '<' 200
figure 'a page with the example game' "$(wc -c <game.html) / 1000" KB '<' 200

# shown LABEL PAGE TEXT [RELATION TARGET]
shown() {
    local milliseconds
    milliseconds=$(node "$HERE/web_figures.js" start "$2.html" "$3")
    figure "from opening a page to $1, median of 5" "$milliseconds" ms "${@:4}"
}
shown 'the game' title 'PRESS SPACE' '<' 500
shown 'BASIC' basic ' 2 ' '<' 500
shown 'the game, compressed' packed 'PRESS SPACE' '<' 500
shown "a disk's program" disk 'run number' '<' 500
shown 'a LOG of the game' tape 'PRESS SPACE'

# played LABEL PAGE
played() {
    local figures speed own whole
    figures=$(node "$HERE/web_figures.js" play "$2.html")
    read -r speed own whole <<<"$figures"
    figure "$1: error of pace over ten seconds" "sqrt(($speed - 1) ^ 2) * 100" % '<=' 1
    figure "$1: the page's process" "100 * $own" '% of a core' '<' 20
    figure "$1: all of Chromium, with no GPU" "100 * $whole" '% of a core'
}
played 'the game with sound' game
played 'scrolling' scroll
finish
