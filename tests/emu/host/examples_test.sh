# The game, the tune and the terminal.
source "$(dirname "$0")/../../support/lib.sh"
source "$HERE/../devices/sound.sh"
examples=$ROOT/examples

siege() { sorc run "$examples/siege.asm" --screen "$@"; }
# The paddle's first column, from 1, on the screen in `stdout`.
paddle() { sed -n '28s/{$[0-9A-F]*[^03]}/./g; 28s/{$B[03]}.*//p' stdout | wc -c; }

expect_status 0 siege --check
expect_contains stdout 'PRESS SPACE TO PLAY'
expect_status 0 siege --type ' '
expect_contains stdout 'SPACE SERVES'
expect_equal "$(paddle)" 30
expect_status 0 siege --type ' zzzz'
(($(paddle) < 28)) || fail "Z left the paddle at $(paddle)"
expect_status 0 siege --type " $(printf 'x%.0s' {1..40})"
expect_equal "$(paddle)" 55
expect_status 0 siege --type ' {$1B}'
expect_equal "$(tr -d '\n' <stdout)" '>_'

# A player who only serves scores a little, and loses.
expect_status 0 siege --type "$(printf ' %.0s' {1..2000})" --until 'GAME OVER'
grep -q 'SCORE 00*[1-9]' stdout || fail "no score: $(head -n 1 stdout)"

# The demonstration is played by the game's own rules, and gets through a wall.
expect_status 0 siege --type d --until 'WALL 02'
expect_contains stdout 'SCORE 00780'
expect_status 3 siege --type d --cycles 8000000 --audio game.wav --check
expect_equal "$(grep -c error stderr)" 1
(($(peak game.wav) > 10000)) || fail 'the game is silent'

# The first voice alone sings F, G and A.
expect_status 3 sorc run "$examples/tune.asm" --audio tune.wav --cycles 3500000
expect_near "$(pitch tune.wav 0.1 0.4)" 349.2 0.005
expect_near "$(pitch tune.wav 0.6 0.9)" 392.0 0.005
expect_near "$(pitch tune.wav 1.1 1.4)" 440.0 0.005
expect_status 0 sorc run "$examples/tune.asm" --check

# Nothing is lost from a far end that never waits, though the screen scrolls and keys are typed.
printf 'line %d\r\n' {1..60} >incoming
printf '%070d' 7 >>incoming
expect_status 0 sorc run "$examples/terminal.asm" --serial-in incoming --serial-overruns \
    --serial-format 8N1 --serial-out sent --type 'Hello, aa!{$04}\n' --screen --check
expect_equal "$(cat sent)" $'Hello, aa!\x04\r'
expect_equal "$(cat stdout)" "$(printf 'line %d\n' {33..60} && printf '%064d\n000007_' 0)"
