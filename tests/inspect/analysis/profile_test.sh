# The profile's figures, worked out by hand from the Z80's timings; and the trace.
source "$(dirname "$0")/../../support/lib.sh"
cp "$HERE"/../debugger/{tour.asm,parts.inc,gosubs.bas} .

profile() { expect_status 0 sorc run --headless --profile --profile-rows 999 --callgrind graph "$@"; }
# row NAME: its exclusive and inclusive T-states, and its count.
row() {
    awk -v name="$1" '{ rest = substr($0, 52) }
                      rest == name || index(rest, name "  ") == 1 { print $1, $3, $5 }' stdout
}
total() { sed -n 's/^Profile of \([0-9]*\) .*/\1/p' stdout; }
# Each table, and the callgrind file's own costs, come to the total.
adds_up() {
    awk -v total="$(total)" '/exclusive/ { bad = bad || (tables++ && sum != total); sum = 0 }
        $2 ~ /%$/ { sum += $1 } END { exit bad || !tables || sum != total }' stdout ||
        fail "a table does not add up: $(cat stdout)"
    expect_equal "$(awk '/^calls=/ { getline; next } /^[0-9]/ { sum += $2 } END { print sum }' graph)" "$(total)"
}

profile tour.asm --type x
adds_up
expect_equal "$(row clear)" '138 138 1'
expect_equal "$(row multiply)" '329 329 1'
expect_equal "$(row parts.inc:4)" '102 102 9' # a macro's line, over its three uses
expect_equal "$(row tour.asm:5)" '0 28 -'     # and one use
expect_equal "$(row tour.asm:6)" '0 95 -'
expect_equal "$(row parts.inc:8)" '0 54 -'
expect_equal "$(row parts.inc:12)" '40 40 4' # three lines labelled .loop
expect_equal "$(row tour.asm:23)" '88 88 8'
expect_equal "$(row tour.asm:29)" '28 28 4'
expect_equal "$(row tour.asm:9)" '17 346 1'
read -r sending _ _ <<<"$(row MON_SEND)"
expect_equal "$(row print)" "202 $((202 + sending)) 1"

# Recursion counts once; a jump to a routine is a call; a loop's global label is not a routine.
cat >shapes.asm <<'END'
        org 100h
start:  ld a,3
        call descend
        call hop
        halt
descend: dec a
        call nz,descend
        ret
hop:    ld b,2
loop:   djnz loop
        jp last
last:   ret
END
profile shapes.asm
adds_up
expect_equal "$(total)" 179
expect_equal "$(row start)" '45 179 1'
expect_equal "$(row descend)" '86 86 3'
expect_equal "$(row shapes.asm:7)" '44 72 3'
expect_equal "$(row hop)" '38 48 1'
expect_equal "$(row last)" '10 10 1'
expect_equal "$(row loop)" ''

# The total is the run's: a limit of 175 ends it just before the HALT.
expect_status 3 sorc run --headless shapes.asm --cycles 175 --profile
expect_equal "$(total)" 175
expect_status 0 sorc run --headless shapes.asm --cycles 176

profile gosubs.bas --type 'A\n' --until HELLO
adds_up
read -r own all count <<<"$(row 'GOSUB 100')"
read -r inner _ _ <<<"$(row 'GOSUB 200')"
expect_equal "$all $count" "$((own + inner)) 3"
read -r own all count <<<"$(row gosubs.bas:3)"
((count == 3 && all > own + inner)) || fail "line 30 should include its GOSUB"
expect_equal "$(row gosubs.bas:11 | cut -d' ' -f3)" 1

printf '10 POKE 260,0:POKE 261,0:FOR I=1 TO 3\n20 X=USR(0)\n30 NEXT\n' >usr.bas
printf ' org 0\nouter: call inner\n ret\ninner: nop\n ret\n' >usr.asm
profile usr.bas usr.asm
adds_up
expect_equal "$(row outer)" '81 123 3'
expect_equal "$(row inner)" '42 42 3'
read -r own all _ <<<"$(row usr.bas:2)"
expect_equal "$((all - own))" 123

expect_status 0 sorc run --headless shapes.asm --trace trace
expect_equal "$(wc -l <trace)" 18
grep -q '^ *7  0102 start+2 *call descend .* sp=7F8D (7F8E)=01 (7F8D)=05 ; shapes.asm:3$' trace ||
    fail "$(cat trace)"
expect_status 0 sorc run --headless shapes.asm --trace trace --trace-lines 5
expect_equal "$(wc -l <trace)" 5
expect_contains stderr 'the trace ends early'
expect_status 0 sorc run --headless usr.bas usr.asm --trace trace --trace-program
expect_equal "$(grep -c 'BASIC 20 X=USR(0)' trace) $(grep -c ' nop ' trace) $(grep -c '  [CDE]... ' trace)" '3 3 0'

cp shapes.asm before
expect_status 1 sorc run --headless shapes.asm --trace shapes.asm
expect_status 1 sorc run --headless shapes.asm --callgrind shapes.asm
expect_same shapes.asm before
