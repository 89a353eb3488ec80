# The corners of the language. Each NAME.out is what Exidy BASIC 1.0 prints for NAME.keys.
source "$(dirname "$0")/../support/lib.sh"
source "$HERE/basic_session.sh"

check_sessions "$HERE/basic_sessions"
expect_equal "$(wc -c <"$BUILD/basic.rom")" 8192

# FRE depends on the size of RAM, and is signed.
for size in 8:7400 16:15592 48:-17176; do
    expect_equal "$(sorc run --headless --ram "${size%:*}" --type '?FRE(0)\n' | tail -n 2 | head -n 1 | tr -d ' ')" \
        "${size#*:}"
done

# Editing a line as it is typed, and muting.
typed <<'END'
PRINT 1X{$7F}2Y{$08}3
JUNK@PRINT 4
JUNK{$15}PRINT 5
JUNK{$03}PRINT 6
{$0F}PRINT 7
{$0F}{$0F}PRINT 8
END
for line in ' 123 ' ' 4 ' ' 5 ' ' 6 ' ' 8 '; do expect_line "$line"; done
expect_lacks transcript 7
expect_lacks transcript ERROR

# CTRL-C stops a run, a listing and an INPUT, and CONT goes on.
typed <<'END'
10 INPUT A:PRINT "GOT";A
20 GOTO 20
RUN
1{$03}CONT
7
{$03}LIST
{$03}PRINT "AFTER";A
END
for line in 'BREAK IN 10' BREAK 'AFTER 7 '; do expect_line "$line"; done

# A run reads no key but the break keys.
typed <<'END'
10 FOR I=1 TO 200:NEXT:INPUT A$:PRINT "<";A$;">"
RUN
AHEAD
END
expect_line '<AHEAD>'

# BYE, and the way back with and without the program.
typed <<'END'
10 A=A+1:PRINT "RUN";A
RUN
BYE
PP
GOTO 10
BYE
PP X
GOTO 10
END
for line in '>PP' 'RUN 2 ' '?UL ERROR'; do expect_line "$line"; done

# The faults of Exidy BASIC 1.0.
typed <<'END'
10 IF A=0 THEN INPUT "TWO";A,B$:PRINT A;B$
RUN
X
1,"A"B
1,"A"B
1,"A"B
1,"A"B
2,OK
A$="AB":PRINT A$="A"+"B";2^10=1024;1E38*1.5
END
expect_equal "$(grep -c '^?REDO FROM START$' transcript)" 5
for line in 'TWO? 2,OK' ' 2 OK' '-1 -1  1.5E+38 '; do expect_line "$line"; done

long=$(printf '1234567890%.0s' {1..30})
printf '10 REM KEPT\nPRINT "%s\nLIST\nPRINT FRE(0)\n' "$long" | typed
for line in "${long:0:57}" '10 REM KEPT' ' 31965 '; do expect_line "$line"; done

# A program that is run from its source needs no ROM file, and its error names the source line.
printf '10 PRINT "HI"\n\n20 PRINT 1/0\n' >faulty.bas
expect_error 'faulty.bas:3' sorc run --headless faulty.bas
expect_contains stdout '?/0 ERROR IN 20'
