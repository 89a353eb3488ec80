# Period programs each do a real job on files under our CP/M.
source "$(dirname "$0")/../support/lib.sh"
need_path SORC_CPM_PROGRAMS

# new_disk NAME...: the folder `a`, with those programs.
new_disk() {
    local name
    rm -rf a
    mkdir a
    for name; do cp "$SORC_CPM_PROGRAMS/$name.COM" a; done
}

# put_text NAME <TEXT
put_text() { { sed 's/$/\r/' && printf '\32'; } >"a/$1"; }

# expect_text NAME <TEXT: the file holds that, up to its Ctrl-Z.
expect_text() {
    cat >expected
    LC_ALL=C sed '/\x1A/Q' "a/$1" | tr -d '\r' >actual
    expect_same actual expected
}

# run NAME [WORD...]: as a program of the host's.
run() { expect_status 0 sorc run --headless --write-disks "a/$1.COM" -- "${@:2}"; }

# boot KEYS [OPTION...]: at the prompt of a booted system.
boot() { expect_status 0 sorc run --headless --write-disks --disk a --type "$@"; }

# submit <LINES: as a batch, so that nothing is typed while a program looks for a break key.
submit() {
    cp "$SORC_CPM_PROGRAMS"/{SUBMIT,XSUB}.COM a
    put_text JOB.SUB
    boot 'SUBMIT JOB\n' "$@"
    [[ ! -e 'a/$$$.SUB' ]] || fail 'the batch did not end'
}

greeting() {
    put_text HI.ASM <<'END'
        ORG 100H
        LXI D,TEXT
        MVI C,9
        JMP 5
TEXT:   DB 'HI THERE$'
        END
END
}

echo 'ASM, LOAD, SUBMIT'
new_disk ASM LOAD
greeting
submit <<<$'ASM HI\nLOAD HI\nHI'
expect_contains stdout $'A>HI\nHI THERE'
expect_equal "$(head -c 17 a/HI.COM | hex)" 1108010E09C30500484920544845524524

echo 'DDT, ZSID, XSUB'
cp "$SORC_CPM_PROGRAMS"/{DDT,ZSID}.COM a
for debugger in DDT ZSID; do
    submit <<END
XSUB
$debugger HI.HEX
F108,109,4F
L100,102
G0
SAVE 1 $debugger-HI.COM
$debugger-HI
END
    grep -Eq '0100 +(LXI +D|LD +DE),0108' stdout || fail "$debugger did not list: $(cat stdout)"
    expect_contains stdout 'OO THERE'
done

echo 'MAC'
new_disk MAC LOAD
put_text SAY.LIB <<'END'
SAY     MACRO WORD
        IRPC LETTER,WORD
        MVI E,'&LETTER'
        MVI C,2
        CALL 5
        ENDM
        ENDM
END
printf '\t%s\n' 'MACLIB SAY' 'ORG 100H' 'SAY MACROS' RET END | put_text M.ASM
run MAC M
run LOAD M
run M
expect_equal "$(cat stdout)" MACROS

echo 'M80, L80'
new_disk M80 L80
printf '\t%s\n' .Z80 'EXTRN SAY' 'START: LD DE,TEXT' 'JP SAY' 'TEXT: DB "TWO PARTS$"' 'END START' |
    put_text MAIN.MAC
printf '\t%s\n' 'SAY:: MVI C,9' 'JMP 5' END | put_text SAY.MAC
run M80 =MAIN
run M80 =SAY
run L80 MAIN,SAY,BOTH/N/E
run BOTH
expect_equal "$(cat stdout)" 'TWO PARTS'

echo 'PIP, STAT'
new_disk PIP STAT
seq 7000 | put_text ONE.TXT
seq 7001 9000 | put_text TWO.TXT
mkdir b
submit --disk b <<'END'
PIP B:ALL.TXT=ONE.TXT,TWO.TXT[V]
PIP BACK.TXT=B:ALL.TXT
STAT BACK.TXT $$R/O
STAT B*.*
STAT B:
END
seq 9000 | expect_text BACK.TXT
expect_same b/ALL.TXT a/BACK.TXT
expect_contains stdout '  414    52k    4 R/O A:BACK.TXT'
expect_contains stdout 'Bytes Remaining On B: 244k'

echo 'ED'
new_disk ED
seq 9000 | put_text BIG.TXT
submit <<<$'XSUB\nED BIG.TXT\nN8500\n0LK\nE'
seq 9000 | grep -vx 8500 | expect_text BIG.TXT
seq 9000 | expect_text BIG.BAK

echo 'MBASIC'
new_disk MBASIC
put_text JOB.BAS <<'END'
10 OPEN "O",1,"T.DAT":FOR I=1 TO 3000:PRINT#1,I:NEXT:CLOSE
20 OPEN "I",1,"T.DAT":WHILE NOT EOF(1):INPUT#1,X:S#=S#+X:WEND:CLOSE
30 OPEN "R",1,"R.DAT",32:FIELD 1,32 AS A$
40 LSET A$="FAR":PUT 1,20000:LSET A$="NEAR":PUT 1,1:CLOSE
50 OPEN "R",1,"R.DAT",32:FIELD 1,32 AS A$:GET 1,20000:PRINT S#;A$:CLOSE
60 NAME "T.DAT" AS "U.DAT":KILL "R.DAT":SYSTEM
END
run MBASIC JOB
expect_contains stdout ' 4501500 FAR '
expect_equal "$(echo a/*.DAT)" a/U.DAT

echo 'BBC BASIC'
new_disk BBCBASIC
put_text JOB.TXT <<'END'
10 F=OPENOUT("B.DAT"):FOR I=0 TO 19999:BPUT#F,I:NEXT:CLOSE#F
20 F=OPENIN("B.DAT"):PTR#F=17000:PRINT "GOT ";BGET#F;" OF ";EXT#F:CLOSE#F
30 *BYE
SAVE "KEPT"
NEW
CHAIN "KEPT"
END
# It takes any key that is down while it prints, so a stored program of one line feeds it the rest.
printf '\21\12\0*EXEC JOB.TXT\r\0\377\377' >a/START.BBC
tr -d '\n' <a/JOB.TXT >lines && mv lines a/JOB.TXT
run BBCBASIC START
expect_contains stdout "GOT $((17000 % 256)) OF 20096"

echo 'Hi-Tech C'
new_disk
cp "$SORC_CPM_PROGRAMS"/hitech/{'$EXEC',CPP,P1,CGEN,OPTIM,ZAS}.COM "$SORC_CPM_PROGRAMS/hitech/STDIO.H" a
cp "$SORC_CPM_PROGRAMS"/hitech/C309-*.COM a/C.COM
put_text SUM.C <<'END'
#include <stdio.h>
main() {
    FILE *out = fopen("SUM.TXT", "w");
    long sum = 0;
    int i;
    for (i = 1; i <= 1000; i++) sum += (long)i * i;
    fprintf(out, "%ld\n", sum);
    fclose(out);
}
END
run C -O -C SUM.C
# One disk has no room for the library as well.
rm a/{CPP,P1,CGEN,OPTIM,ZAS}.COM
cp "$SORC_CPM_PROGRAMS"/hitech/{LINQ.COM,CRTCPM.OBJ,LIBC.LIB} a
run C SUM.OBJ
run SUM
expect_text SUM.TXT <<<333833500

echo 'Z80ASM, LU'
new_disk Z80ASM LU
printf '\t%s\n' 'org 100h' 'ld de,$+8' 'ld c,9' 'jp 5' 'db "SLR$"' end | put_text S.Z80
run Z80ASM S
expect_status 0 sorc run --headless --write-disks a/LU.COM --type '88\n' -- -O ALL.LBR -A S.COM
rm a/S.COM
run LU -O ALL.LBR -E S.COM
run S
expect_equal "$(cat stdout)" SLR
