# Every instruction form, and seeded random programs, against pasmo and GNU as.
source "$(dirname "$0")/../support/lib.sh"
need_program pasmo z80-unknown-coff-as z80-unknown-coff-ld

# every_form: a line each, with N for a byte, NN for a word, D for an offset and R for a near label.
every_form() {
    local r=(b c d e h l a) memory=('(hl)' '(ix+D)' '(iy+D)') x
    for x in "${r[@]}" "${memory[@]}" i{x,y}{h,l}; do
        printf '%s\n' {inc,dec,sub,and,xor,or,cp}" $x" {add,adc,sbc}" a,$x" "ld $x,N" \
            "ld "{b,c,d,e,a}",$x" "ld $x,"{b,c,d,e,a}
    done
    for x in "${r[@]}" "${memory[@]}"; do
        printf '%s\n' "ld "{h,l}",$x" "ld $x,"{h,l} {rlc,rrc,rl,rr,sla,sra,sll,srl}" $x" \
            {bit,res,set}" "{0..7}",$x"
    done
    for x in hl ix iy; do
        printf '%s\n' "add $x,"{bc,de,sp,"$x"} "jp ($x)" "ld sp,$x" "ex (sp),$x"
    done
    for x in "${r[@]}"; do printf '%s\n' "in $x,(c)" "out (c),$x"; done
    printf '%s\n' 'ld ix'{h,l},ix{h,l} 'ld iy'{h,l},iy{h,l} {sub,and,xor,or,cp}' N' {add,adc,sbc}' a,N' \
        'ld '{bc,de,hl,sp,ix,iy},{NN,'(NN)'} 'ld (NN),'{a,bc,de,hl,sp,ix,iy} \
        'ld a,'{'(bc)','(de)','(NN)',i,r} 'ld '{'(bc)','(de)',i,r},a \
        {inc,dec}' '{bc,de,hl,sp,ix,iy} {push,pop}' '{af,bc,de,hl,ix,iy} {adc,sbc}' hl,'{bc,de,hl,sp} \
        {jp,call}' '{,nz\,,z\,,nc\,,c\,,po\,,pe\,,p\,,m\,}NN 'ret'{,' '{nz,z,nc,c,po,pe,p,m}} \
        'jr '{,nz\,,z\,,nc\,,c\,}R 'djnz R' 'rst '{0..56..8} 'im '{0,1,2} 'in a,(N)' 'out (N),a' \
        'ex de,hl' "ex af,af'" exx nop halt di ei daa cpl neg scf ccf rlca rrca rla rra rld rrd reti retn \
        {ld,cp,in}{i,d}{,r} outi outd otir otdr
}

# program SEED LINES: each form in turn if LINES is 0, and otherwise forms and data at random.
program() {
    awk -v seed="$1" -v lines="$2" '
    function pick(count) { seed = seed * 16807 % 2147483647; return seed % count }
    function term(depth, kind) {
        kind = pick(depth ? 9 : 6)
        if (kind == 0) return "(label" pick(lines + 1) "-label0)"
        if (kind == 1) return "value" pick(8)
        if (kind == 2) return sprintf(pick(2) ? "0x%x" : "0%Xh", pick(300))
        if (kind == 3) return sprintf("%c%c%c", 39, 97 + pick(26), 39)
        if (kind < 6) return pick(20)
        return "(" (kind == 6 ? substr("-~", pick(2) + 1, 1) term(0) : expression(depth - 1)) ")"
    }
    # Within one pair of brackets, only operators that the peers rank alike: where they read an
    # expression differently, they agree only by chance.
    function expression(depth, text, count, operator, operators, operator_count) {
        operator_count = split("* / % << " families[pick(5) + 1], operators)
        # The peers shift a negative number right as 16 and as 64 bits, and we keep its sign.
        text = pick(4) ? term(depth) : term(0) " >> " pick(5)
        for (count = pick(3); count > 0; count--) {
            operator = operators[pick(operator_count) + 1]
            text = text " " operator " " (operator ~ /[\/%]|<</ ? 1 + pick(4) : term(depth))
        }
        return text
    }
    function fill(form, line) {
        sub(/NN/, "@W", form); sub(/N/, "@B", form); sub(/D/, "@D", form)
        sub(/R/, "label" (line + pick(2)), form)
        if (match(form, /@[WBD]/)) {
            kind = substr(form, RSTART + 1, 1)
            value = kind == "D" ? pick(128) : (kind == "W" ? "65535" : "255") " & (" expression(2) ")"
            if (kind == "W" && pick(2)) value = "label" pick(lines + 1) "+" pick(9) "*2"
            return fill(substr(form, 1, RSTART - 1) value substr(form, RSTART + 2), line)
        }
        if (pick(2)) sub(/\+/, form ~ /\(i[xy]\+/ ? "-" : "+", form)
        return form
    }
    { forms[form_count++] = $0 }
    END {
        split("+ - + -,+ - + -,+ - = < > <= >= !=,& &,| ^ | ^", families, ",")
        in_turn = !lines
        if (in_turn) lines = form_count
        for (i = 0; i < 8; i++) print "value" i ": equ " pick(1000)
        for (i = 0; i < lines; i++) {
            form = in_turn ? forms[i] : pick(2) ? forms[pick(form_count)] : pick(2) ? "dw NN" : "db N,\"ab\""
            print "label" i ":\t" fill(form, i)
        }
        print "label" lines ":"
    }' forms
}

gnu_as() {
    z80-unknown-coff-as -march=z80+full "$1" -o gnu.o
    z80-unknown-coff-ld -Ttext 0 -e 0 --oformat binary gnu.o -o gnu.bin
}

# compare SOURCE: fails at a line whose bytes both peers agree on and ours differ. Counts those lines.
compare() {
    sorc asm "$1" -o ours.bin -l ours.lst -Wno-precedence
    sed 's/\^/xor/g' "$1" >pasmo.asm
    pasmo pasmo.asm pasmo.bin 2>pasmo.log || fail "$(grep -v WARNING pasmo.log)"
    gnu_as "$1"
    expect_equal "$(wc -c <ours.bin) $(wc -c <pasmo.bin)" "$(wc -c <gnu.bin) $(wc -c <gnu.bin)"
    awk -v ours="$(hex ours.bin)" -v pasmo="$(hex pasmo.bin)" -v gnu="$(hex gnu.bin)" '
    / label[0-9]+:\t/ {
        size = 2 * split(substr($0, 7, 11), bytes)
        wanted = substr(pasmo, at + 1, size)
        if (wanted == substr(gnu, at + 1, size) && ++agreed && wanted != substr(ours, at + 1, size)) {
            print "the peers give " wanted " for " $0 >"/dev/stderr"
            failed = 1
        }
        at += size
    }
    END { print agreed; exit failed }' ours.lst
}

every_form | sort -u >forms
sed 's/NN/1234h/; s/N/56h/; s/D/7/; s/R/$+9/; s/^/\t/' forms >plain.asm
sorc asm plain.asm -o ours.bin
pasmo plain.asm pasmo.bin
gnu_as plain.asm
expect_same ours.bin pasmo.bin
expect_same ours.bin gnu.bin
echo "$(wc -l <forms) forms give the bytes of both"

printf '\t%s\n' {rlc,rrc,rl,rr,sla,sra,sll,srl}' (i'{x+5,y-5}'),'{b,c,d,e,h,l,a} \
    {res,set}' '{0..7}',(i'{x+5,y-5}'),'{b,c,d,e,h,l,a} 'in f,(c)' 'out (c),0' >rare.asm
sorc asm rare.asm -o ours.bin
gnu_as rare.asm
expect_same ours.bin gnu.bin
echo "$(wc -l <rare.asm) more, which pasmo lacks, give the bytes of GNU as"

total=0
for seed in {1..20}; do
    program "$((seed * 7919))" "$((seed == 1 ? 0 : 1500))" >random.asm
    compare random.asm >agreed
    read -r agreed <agreed
    ((agreed > 500)) || fail "the peers agree on only $agreed lines"
    total=$((total + agreed))
done
echo "20 random programs match on all $total lines where the peers agree"
