# The debugger on lines and variables of C.
source "$(dirname "$0")/lib.sh"

debug() {
    local commands=() command
    for command; do commands+=(--eval "$command"); done
    sorc debug ships.c --batch "${commands[@]}" >said
}
lines_shown() { sed -n 's/^ *\([0-9][0-9]*\)  .*/\1/p' said | xargs; }
frames() { sed -n 's/^#[0-9]*  \([a-z]*\), .* at ships.c:\(.*\)/\1:\2/p' said | xargs; }

# A step goes into the program's functions, but over the library's.
debug step step step step step step step step step
expect_equal "$(lines_shown)" '30 31 32 23 24 27 28 33 31 32'
debug next next next next next reverse-next reverse-next
expect_equal "$(lines_shown)" '30 31 32 33 31 32 31 33'

debug 'break ships.c:20' continue bt
expect_equal "$(frames)" 'depth:20 depth:18 depth:18 main:35'
debug 'tbreak 20' continue next next bt finish finish bt
expect_equal "$(frames)" 'depth:20 depth:18 main:35 main:35'
debug 'break add if score > 300' continue 'print score'
expect_contains said 'score = 399'

debug 'info variables'
for shown in 'ships = {{x = -3, y = 40000, lives = -2, shield = 100}, {x = 5, y = 6, lives = 1, shield = 0}}' \
    'score = -2' 'level = 200' 'distance = -100000' 'speed = 1.5' 'name = "ACE"' \
    'grid = {{0, 0, 0}, {0, 0, 0}}' 'depth.calls = 0'; do
    grep -qxF "$shown" said || fail "no line is '$shown': $(cat said)"
done
debug 'set ships[0].lives = 3' 'set distance = -7' 'set dpeek(score) = 9' 'print ships[0]' \
    'print distance * score' 'print peek(cursor + 1)' 'print cursor == _name' 'print/x level'
for shown in '{x = -3, y = 40000, lives = 3, shield = 100}' '= -63' '= 67' '_name = -1' '= $C8'; do
    expect_contains said "$shown"
done
debug 'watch grid[1][2]' continue
expect_contains said 'to 9 ($0009) in main+'
expect_error 'this variable holds 0 to 255, not 256' debug 'set level = 256'
expect_error "'grid[2]' is not defined" debug 'print grid[2]'

# The end of a built-in file lies where the next function begins, and does not take its name.
printf '%s\n' '#include <sorcerer.h>' 'INCBIN(text, "ships.c");' 'static int last(void) { return text_end[-1]; }' \
    'int main(void) { return last() + 1; }' >after.c
sorc debug after.c --batch --eval 'break last' --eval continue --eval bt --eval 'print text_end - text' >said
expect_contains said '#0  last,'
expect_contains said "= $(wc -c <ships.c | tr -d ' ') "

# Statics that share a name are each known by their file's.
twin() { echo "static int n = $1; static int f(void) { static int s = $2; return s++ + n++; } $3"; }
twin 1 2 'static int m = 3; int main(void) { return f() + m++; }' >one.c
twin 4 5 'int m = 6; int g(void) { return f(); }' >two.c
sorc debug one.c two.c --batch --eval 'info variables' >said
expect_equal "$(grep '^[a-z.]* = ' said | LC_ALL=C sort | paste -sd,)" \
    'm = 6,one.f.s = 2,one.m = 3,one.n = 1,two.f.s = 5,two.n = 4'
sorc debug one.c two.c --batch --eval 'print two.f.s * 10 + one.n' >said
expect_contains said '= 51'
expect_error "'n' is not defined" sorc debug one.c two.c --batch --eval 'print n'
