# Each row of dialects/cases.tsv gives its bytes in its dialect. With none, it gives the same bytes
# in silence, or a warning or an error that names the dialect.
source "$(dirname "$0")/../support/lib.sh"

while IFS=$'\t' read -r source dialect bytes plain; do
    path=$HERE/dialects/$source
    expect_status 0 sorc asm "$path" --dialect "$dialect" -o named.bin
    expect_equal "$source: $(hex named.bin)" "$source: ${bytes// /}"
    { echo "; sorc: --dialect $dialect" && cat "$path"; } >comment.asm
    expect_status 0 sorc asm comment.asm -o comment.bin
    expect_same comment.bin named.bin

    options=()
    [[ $dialect == mac ]] || grep -qiwE 'mvi|lda' "$path" && options=(--dialect intel)
    expect_status "$([[ $plain == error ]] && echo 1 || echo 0)" \
        sorc asm "$path" "${options[@]}" -o plain.bin
    if [[ $plain == same ]]; then
        expect_equal "$source: $(hex plain.bin)$(<stderr)" "$source: ${bytes// /}"
    else
        expect_contains stderr "$plain:"
        grep -qE -- "--dialect ([a-z0-9]+\|)*$dialect\b" stderr || fail "$source: $(<stderr)"
    fi
done < <(tail -n +2 "$HERE/dialects/cases.tsv")

# Each line of dialects/NAME.txt is a source, with ¦ between its lines, then => and the bytes that
# it gives in that dialect, less the 00s at both ends; or else the error or the warning that it draws.
for table in "$HERE"/dialects/*.txt; do
    dialect=$(basename "$table" .txt)
    while IFS= read -r line; do
        [[ $line == '#'* && $line != *' => '* ]] && continue
        source=${line% => *} bytes=${line##* => }
        printf '%s\n' "${source//¦/$'\n'}" >line.asm
        if [[ $bytes == error:* ]]; then
            expect_error "${bytes#error: }" sorc asm line.asm --dialect "$dialect" -o line.bin
        elif [[ $bytes == warning:* ]]; then
            expect_status 0 sorc asm line.asm --dialect "$dialect" -o line.bin
            expect_contains stderr "$bytes"
        else
            expect_status 0 sorc asm line.asm --dialect "$dialect" -o line.bin
            expect_equal "$source => $(hex line.bin | sed -E 's/^(00)*//; s/(00)*$//')" "$source => ${bytes// /}"
        fi
    done <"$table"
done

printf '; sorc: --dialect masm\n nop\n' >unknown.asm
expect_error 'unknown.asm:1:19: error: the dialect is one of zilog|' sorc asm unknown.asm -o unknown.bin

for stray in '; sorc --dialect m80' '; sorc: dialect m80' ' nop ; sorc: --dialect m80' \
    '\n\n\n\n\n\n\n\n\n\n; sorc: --dialect m80'; do
    printf "$stray\n nop\n" >stray.asm
    expect_status 0 sorc asm stray.asm -o stray.bin
    expect_contains stderr 'warning: this names no dialect'
done
expect_contains stderr stray.asm:11:3:
cat >text.asm <<'END'
 db "; sorc: --dialect m80"
 db 'sorc dialect', "say \"sorc dialect\""
END
expect_status 0 sorc asm text.asm -o text.bin
expect_same stderr /dev/null
for code in 'db "a"' 'db "sorc dialect"' 'db "a\"b"' "ex af,af'"; do
    echo " $code ; it's sorc dialect m80" >text.asm
    expect_status 0 sorc asm text.asm -o text.bin
    expect_contains stderr "text.asm:1:$((${#code} + 10)): warning: this names no dialect"
done
printf '; Build: sorc asm quoted.asm --dialect m80\n nop\n' >quoted.asm
expect_status 0 sorc asm quoted.asm -o quoted.bin
expect_equal "$(<stderr)" ''

# M80 counts an ORG from the start of its segment, and takes NAME## for a name.
printf ' org 2\n dw $,other##\n aseg\n org 110h\nOTHER: ret\n' >segments.mac
expect_status 0 sorc asm segments.mac --dialect m80 --load 103h -o segments.bin
expect_equal "$(hex segments.bin)" 0501100100000000000000C9

printf ' org 100h\n db 1\n org 102h\n db 2\n' >addresses.mac
expect_status 0 sorc asm addresses.mac --dialect m80 -o addresses.com
expect_equal "$(hex addresses.com)" 010002
printf ' org 0ff00h\n ret\n' >round.mac
expect_status 0 sorc asm round.mac --dialect m80 --load 103h -o round.bin
expect_contains stderr 'goes round past FFFF'
printf ' org 2\n dw $\n' >offset.mac
expect_status 0 sorc asm offset.mac --load 103h -o offset.bin
expect_contains stderr 'use --dialect m80'

# M80's modules share a COMMON block, and NAME## reaches another module.
printf ' dw mine,far##\n common /c/\nmine: ds 2\n' >first.mac
printf 'far:: dw yours\n common /c/\n ds 1\nyours: ds 2\n' >second.mac
expect_status 0 sorc asm first.mac second.mac --dialect m80 --load 100h -o both.bin
expect_equal "$(hex both.bin)" 060104010701

printf ' aseg\n org 100h\n ret\n' | tee one.mac >two.mac
expect_error 'two.mac:3:2: error: address 0100 is written twice' \
    sorc asm one.mac two.mac --dialect m80 -o both.bin

# Code that is copied to where it runs: TASM can write it straight after the copier.
printf ' .org 100h\n ldir\n .org 8000h\n ret\n .end\n' >copied.asm
for dialect in tasm zilog; do
    expect_status 0 sorc asm copied.asm --dialect $dialect -o copied.bin
    expect_contains stderr 'copied.asm:4: warning: these bytes go to 8000, with --dialect tasm too'
done
printf ' device zxspectrum48\n ldir\n org 8000h\n ret\n savebin "x",0,8001h\n' >saved.asm
expect_status 0 sorc asm saved.asm --dialect sjasmplus -o saved.bin
expect_equal "$(<stderr)" ''

printf ' db 300\n' >cut.asm
expect_status 0 sorc asm cut.asm --dialect sjasmplus -o cut.bin
expect_contains stderr 'warning: 300 is cut to fit a byte'

printf ' ifndef x\nx equ 1\n endif\n ifdef never\n endif\n db x\n' >guard.mac
expect_status 0 sorc asm guard.mac --dialect m80 -o guard.bin
expect_equal "$(<stderr)" ''

printf " DEFB 'AB'\n DEFB 'C'\n DEFM 'DE'\n" >text.asm
expect_status 0 sorc asm text.asm --dialect devpac -o text.bin
expect_equal "$(hex text.bin) $(grep -c warning: stderr)" '4142434445 1'
expect_contains stderr 'text.asm:1:7: warning: this gives the whole text'

# A source that names one of the usual dialects reads the same in a trial, which starts no more.
printf '; sorc: --dialect intel\n mvi a,1\n' >own.asm
expect_status 0 sorc asm own.asm -o own.bin
expect_equal "$(hex own.bin)$(<stderr)" 3E01
printf '; sorc: --dialect zilog\n mistake\n' >own.asm
expect_error "'mistake' is not" sorc asm own.asm -o own.bin

# Only TASM takes this and reads the repeats. Its trial has a tenth of the limit on work.
for rounds in 1 10; do
    printf ' .db 300\n if 1+1*2 = 4\n rept %s\n rept 10000\n ; %s\n endm\n endm\n endif\n' \
        $rounds 'takes some work' >work.asm
    expect_status 1 sorc asm work.asm -o work.bin
    expect_equal "$rounds: $(grep -c 'try --dialect.*tasm' stderr)" "$rounds: $((rounds == 1))"
done

printf ' .macro m\n db \\@\n .endm\n m\n' >counted.asm
expect_status 0 sorc asm counted.asm -o counted.bin
expect_contains stderr 'use --dialect gas'

# GNU as pads a section to its alignment, and ld leaves .bss out of the file. Each row has our
# bytes, and then the last address of GNU's if they are longer.
while IFS='|' read -r source bytes last; do
    printf "$source\n" >padded.asm
    expect_status 0 sorc asm padded.asm --dialect gas -o padded.bin
    expect_equal "$source: $(hex padded.bin) $(sed -n 's/.*warning: .* up to \(....\);.*/\1/p' stderr)" \
        "$source: $bytes $last"
done <<'END'
 db 1\n .balign 4,7\n db 2|0107070702|0007
 db 1\n .balign 4,7\n db 2\n .balign 4|0107070702000000|
 db 1\n .data\n .balign 4\n db 2|0100000002|0007
 .balign 4\n db 1\n .bss\n ds 2|01|0003
 .balign 4\n db 1\n .data\n db 2|0100000002|
 db 1\n .data\n .balign 4|01|
 db 1\n .bss\n .balign 4\n db 0|01|
END
# The padded part need not be the last module's.
printf ' db 1\n .balign 4\n db 2\n' >padded.asm
printf ' .bss\n ds 2\n' >room.asm
expect_status 0 sorc asm padded.asm room.asm --dialect gas -o padded.bin
expect_contains stderr 'padded.asm:2: warning: GNU as would also pad the end of this section, up to 0007'

# Each row has the bytes of GNU as and ld, and then the line whose own are lost.
while IFS='|' read -r source bytes line; do
    printf " db 1\n$source\n" >lost.asm
    expect_status 0 sorc asm lost.asm --dialect gas -o lost.bin
    expect_equal "$source: $(hex lost.bin) $(sed -n 's/^lost.asm:\(.*\): warning: .* lost;.*/\1/p' stderr)" \
        "$source: $bytes $line"
done <<'END'
 .bss\n db 0\n db 2\n ret|01|4
 .bss\n ds 2,3|01|3
 .bss\n dw later\nlater:|01|3
 .bss\n ret\n .section .rodata\n db 3|010003|3
 .section room,"bw"\n db 2|01|3
 .section room,"b"\n ds 2|01|
 .section room,"n"\n db 2|0100|3
 .section table,"dr" ; "b"\n db 2|0102|
 .section .bss.more\n db 2\n ds 1|010200|
 .section bss\n ds 2|010000|
END
# A module in another dialect keeps what it puts there.
printf '; sorc: --dialect gas\n db 1\n .bss\n db 2\n' >lost.asm
printf ' section bss\n db 3\n' >kept.asm
expect_status 0 sorc asm lost.asm kept.asm -o both.bin
expect_equal "$(hex both.bin)" 010003
expect_status 0 sorc asm kept.asm lost.asm -o both.bin
expect_equal "$(hex both.bin)" 010300

# z88dk goes on from the last DEFVARS of the file before.
printf ' defvars 100h\n{\none ds.b 2\n}\n defvars 0\n{\nfield ds.b 1\n}\n' >first.asm
printf ' defvars -1\n{\ntwo ds.b 2\n}\n dw two\n' >second.asm
expect_status 0 sorc asm first.asm second.asm --dialect z88dk -o both.bin
expect_equal "$(hex both.bin)" 0201

# These draw no warning: nothing is hidden, and the kind of mnemonics is plain.
printf '#define X 5 ; five\n .db X,2*(-3)\n#define M nop \\ nop ; two\n M ; more\n' >tasm.asm
printf ' .z80\n mvi a,1\n jp 5\n' >zmac.asm
for dialect in tasm zmac; do
    expect_status 0 sorc asm $dialect.asm --dialect $dialect -o quiet.bin
    expect_equal "$(<stderr)" ''
done
