# What the debugger and the analyses cost, against a plain run of the same program.
source "$(dirname "$0")/lib.sh"
ten_minutes=$((600 * 2106333))

# It rewrites all of its 28 KB over and over, and never reaches `never`.
cat >churn.asm <<'END'
        org 100h
start:  ld hl,1000h
.byte:  call mix
        inc hl
        ld a,h
        cp 7Fh
        jr nz,.byte
        jr start
mix:    ld a,r
        xor (hl)
        rlca
        ld (hl),a
        ret
never:  ret
END
printf '10 FOR I=1 TO 100\n20 X=X+SQR(I)\n30 NEXT:GOTO 10\n40 END\n' >churn.bas

# Each ends at the cycle limit, which is status 3.
limited() { measure 3 sh -c '"$@"; [ $? = 3 ]' sh sorc "$@" 2>/dev/null; }

for program in churn.asm:never churn.bas:40; do
    limited run --headless --cycles $ten_minutes "${program%:*}"
    plain=$cpu
    limited debug --batch --cycles $ten_minutes "${program%:*}" -e "break ${program#*:}" -e continue \
        -e reverse-stepi
    figure "${program%:*}: continue, with a breakpoint" "$cpu / $plain" 'x the time of run' '<' 1.6
    figure "${program%:*}: ten minutes of history" "$megabytes" MB '<' 200
done
finish
