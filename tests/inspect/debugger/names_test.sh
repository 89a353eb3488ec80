# Names that hold one of BASIC's keywords.
source "$(dirname "$0")/lib.sh"

cat >names.bas <<'END'
10 SC=4:E=2:PO=7:T O=9:CO$="RED":DIM LE(3):LE(2)=5
20 PO=PO+1
30 END
END

dialogue names.bas <<'END'
(sorc) break 20 if TOTAL=9 and not POINTS=0
(sorc) continue
Breakpoint 1, line 20
(sorc) print TO
TO = 9
(sorc) print points + LENGTH(2) + len(COLOR$)
= 15
(sorc) print SCORE
SCORE = 6
(sorc) set SCORE = 1
(sorc) print SC
SC = 1
(sorc) watch POINTS
(sorc) continue
POINTS goes from 7 to 8
END
expect_contains stderr 'warning: the name TOTAL holds a keyword'
expect_contains stderr 'it is taken as the variable CO$ '
expect_contains stderr 'warning: the name SCORE holds the keyword OR, so BASIC reads it as SC OR E'

expect_status 0 sorc debug names.bas --batch -e 'print SC OR E AND LEN(CO$)'
expect_equal "$(cat stderr)" ''

cat >labels.bas <<'END'
@again: n=n+1
    gosub @Draw
    if n<3 then @again
@done: end
@draw:
    print n
    return
END
dialogue labels.bas <<'END'
(sorc) break @DRAW if n=2
line 50 <@draw> at labels.bas:6
(sorc) continue
Breakpoint 1, line 50 <@draw> at labels.bas:6
(sorc) backtrace
line 50 <@draw>
line 20 at labels.bas:2
(sorc) print @done+1
= 41
(sorc) list @again
1  @again: n=n+1
(sorc) info line again
line 10 <@again>
(sorc) info symbols do
line 40  @done
(sorc) until @done
line 40 <@done> at labels.bas:4
END
expect_status 1 sorc debug labels.bas --batch -e 'break @nowhere'
expect_contains stderr 'the program has no label @nowhere'
