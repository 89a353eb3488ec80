# The debugger on BASIC. Any arguments are options, to try other firmware with.
source "$(dirname "$0")/lib.sh"

dialogue gosubs.bas "$@" <<'END'
(sorc) start
line 10 at gosubs.bas:1
(sorc) next 3
40 NEXT
(sorc) step 3
110 IF I=2
(sorc) break 200 if I=2 and N$="SAM"
(sorc) continue
Breakpoint 1, line 200 at gosubs.bas:11
(sorc) backtrace
#0  GOSUB 200, line 200 at gosubs.bas:11
#1  GOSUB 100, line 110 at gosubs.bas:9
#2  (main program), line 30 at gosubs.bas:3
(sorc) info variables
N$ = "SAM"
I = 2
A(5): 0, .1, .2, 0, 0, 0
(sorc) reverse-finish
110 IF I=2
(sorc) delete
(sorc) finish
30 GOSUB 100:T=T+I
at its statement 2
(sorc) watch X
(sorc) reverse-continue
X goes from 1 to 2
at its statement 2
(sorc) reverse-continue
X goes from 0 to 1
(sorc) continue
X goes from 0 to 1 in line 200
(sorc) delete
(sorc) continue
NAME?
The machine can only wait
In line 50
(sorc) type JO\n
(sorc) continue
HELLO JO
gosubs.bas:7: error: ?BS ERROR IN 70
(sorc) continue
The program has ended.
(sorc) last-write N$
N$ goes from "SAM" to "JO"
50 INPUT
(sorc) reverse-next 2
30 GOSUB 100
(sorc) set T = 100 + I
(sorc) until gosubs.bas:5
(sorc) print T
T = 106
END

# The debugger's arithmetic is BASIC's own.
expressions=('2+3*4' '-2^2' '2^3^2' '7/2-INT(7/2)' '1/3*3=1' 'NOT 0 AND 5 OR 8' 'A(2)=.2' 'I>=4'
    '"AB"<"B"' 'N$+"X"' 'LEN(N$)*ASC(N$)' 'A(I-1)*10' 'PEEK(469)' 'ABS(-4)+SGN(-9)' 'NOT 1=2' 'ZZ')
for expression in "${expressions[@]}"; do echo "PRINT $expression"; done >keys
head -n 4 gosubs.bas >short.bas
{ echo '50 END' && tail -n 5 gosubs.bas; } >>short.bas
sorc run short.bas --keys keys "$@" | sed -n '/^PRINT/{n;s/ //g;p;}' >expected
{ echo continue && cat keys; } | sorc debug short.bas "$@" | sed -n 's/"//g; s/.* = //p' >actual
expect_equal "$(wc -l <actual)" "${#expressions[@]}"
expect_same actual expected

# GOSUBs made long ago are read from the stack, and a line that loops to itself stops each time.
cat >slow.bas <<'END'
10 FOR J=1 TO 2:GOSUB 100:NEXT
100 IF J THEN GOSUB 200
200 FOR I=1 TO 3000:NEXT
210 K=K+1:IF K<3 THEN 210
END
sorc basic slow.bas -o slow.tape >/dev/null
dialogue slow.tape "$@" <<'END'
(sorc) break 210
(sorc) continue
210 K=K+1
(sorc) backtrace
#0  GOSUB 200, line 210
#1  GOSUB 100, line 100
#2  (main program), line 10
(sorc) continue
(sorc) continue
(sorc) print K
K = 2
(sorc) reverse-continue
(sorc) print K
K = 1
(sorc) list
=> 210 K=K+1
END

# From BASIC into its machine code, and out again.
cat >usr.bas <<'END'
10 POKE 260,{low bump}:POKE 261,{high bump}
20 X=USR(0)
30 POKE {count},7
END
printf ' org 0\nbump: call inner\n ret\ninner: ld hl,count\n inc (hl)\n ret\ncount: db 0\n' >usr.asm
dialogue usr.bas usr.asm "$@" <<'END'
(sorc) until 20
(sorc) step
bump at usr.asm:2
(sorc) step
(sorc) backtrace
#0  inner, 0004 at usr.asm:4
#1  bump, 0000 at usr.asm:2
#2  (main program), line 20 at usr.bas:2
(sorc) watch count
(sorc) continue
goes from 0 ($00) to 1 ($01) in inner+3 at usr.asm:5
(sorc) continue
goes from 1 ($01) to 7 ($07) in line 30 at usr.bas:3
(sorc) print PEEK(count)
= 7
END

# Setting a string, or making a variable, leaves all the others whole. Line 20 fills string space
# with garbage, and line 40 makes BASIC collect what the debugger left.
cat >strings.bas <<'END'
10 DIM A(2),W$(2):A(2)=7:L$="LITERAL"
20 FOR I=1 TO 9:W$(2)="AB"+STR$(I):N$=W$(2)+"C":NEXT
30 PRINT N$;W$(1);W$(2);L$;Z$;Q;A(2)
40 FOR I=1 TO 30:G$=STR$(I)+"X":NEXT
50 PRINT N$;W$(1);W$(2);L$;Z$;Q;A(2):INPUT G$
END
dialogue strings.bas <<'END'
(sorc) until 30
(sorc) set N$ = "A LONGER NAME,"
(sorc) set W$(1) = L$
(sorc) set Z$ = "NEW"
(sorc) set Q = 5
(sorc) continue
A LONGER NAME,LITERALAB 9LITERALNEW 5  7
A LONGER NAME,LITERALAB 9LITERALNEW 5  7
END
expect_error 'string space has no room' sorc debug strings.bas --batch -e 'until 30' \
    -e "set N\$ = \"$(printf '%060d' 0)\""
expect_error 'only between statements' sorc debug strings.bas --batch -e continue -e 'set N$ = "A"'
expect_error 'N$ needs a string' sorc debug strings.bas --batch -e 'until 30' -e 'set N$ = 1'
expect_error 'not made a variable B(1)' sorc debug strings.bas --batch -e 'until 30' -e 'set B(1) = 1'
