# ordinary_source LINES: routines of instructions, labels, expressions and comments. Half of the
# calls and jumps go forward.
ordinary_source() {
    awk -v lines="$1" '
    function pick(count) { seed = seed * 16807 % 2147483647; return seed % count }
    function routine() { return "routine_" pick(routines) }
    function constant() { return "VALUE_" pick(constants) }
    function register() { return substr("abcdehl", pick(7) + 1, 1) }
    function pair() { return substr("bcdehl", pick(3) * 2 + 1, 2) }
    function instruction(number, kind) {
        kind = pick(16)
        if (kind < 3) return "ld " register() "," register()
        if (kind == 3) return "ld " register() "," pick(256)
        if (kind == 4) return "ld " pair() "," routine() "+" constant() "*2"
        if (kind == 5) return "ld a,(ix+" pick(100) ")"
        if (kind == 6) return "ld (" routine() "+1),a"
        if (kind == 7) return "call " routine()
        if (kind == 8) return "jr nz,loop_" number
        if (kind == 9) return "cp (" constant() "+" pick(9) ")&0x7f"
        if (kind == 10) return (pick(2) ? "push " : "pop ") pair()
        if (kind == 11) return (pick(2) ? "inc " : "dec ") pair()
        if (kind == 12) return "add a," register()
        if (kind == 13) return "bit " pick(8) ",(hl)"
        if (kind == 14) return "ld (hl)," register()
        return "db " pick(256) "," constant()
    }
    BEGIN {
        seed = 1; constants = lines / 25; routines = (lines - constants) / 20
        for (i = 0; i < constants; i++) print "VALUE_" i ":\tequ " pick(200)
        for (i = 0; i < routines; i++) {
            print "; Routine " i " takes its argument in HL, and leaves the result in A."
            print "routine_" i ":"
            for (j = 0; j < 16; j++) {
                print (j == 8 ? "loop_" i ":" : "") "\t" instruction(i) (pick(4) ? "" : "\t\t; what this step is for")
            }
            print "\tret\n"
        }
    }'
}
