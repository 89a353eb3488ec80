# A text and a source go from a file here, through the original cartridge, and back unchanged.
source "$(dirname "$0")/../support/lib.sh"
need_path SORC_ORIGINAL_MONITOR SORC_WORD_PROCESSOR_PAC SORC_DEVELOPMENT_PAC

{
    printf 'Dear {$E5}Sir{$F3},\n\n'
    printf 'A paragraph of %d words, which the cartridge has to wrap. ' {1..12}
    printf '\n  %0150d\n' 7
    printf 'well-known-%.0s' {1..12}
    printf '\nwith no last line end'
} >letter.txt
{
    printf ' ORG 200H\nGO LD HL,TEXT ; Lower case\n\n CALL 0E1BAH\n JR ON-$\nON JP 0E003H\n'
    printf 'L%d DEFW GO+1\n' {1..40}
    printf "TEXT DEFB 'A'\n DEFB 0\n"
} >source.asm
sorc pack source.asm --dialect devpac -o here.hex

# The cartridges drop keys that come while the tape moves, so spaces stand in the way.
for monitor in "$BUILD/monitor.rom" "$SORC_ORIGINAL_MONITOR"; do
    wp=(sorc run --headless -Werror=lost-output --monitor "$monitor" --pac "$SORC_WORD_PROCESSOR_PAC")
    pac=(sorc run --headless -Werror=lost-output --monitor "$monitor" --pac "$SORC_DEVELOPMENT_PAC")
    for medium in tape wav; do
        rm -f back.*
        sorc pack letter.txt --format wp --name Letter -o out.$medium
        "${wp[@]}" --tape out.$medium --record back.$medium \
            --type '{$BC}R\n1/Letter\n        \nT\nW\n1/Returned\n        \nC2\n' >/dev/null
        sorc pack back.$medium --file Returned -Werror -o back.txt
        expect_same back.txt letter.txt

        rm back.*
        sorc pack source.asm --format devpac -o out.$medium
        "${pac[@]}" --tape out.$medium --record back.$medium \
            --type 'M:OI\n:AO\n:AI\n:I1\n:O1\n.E:ED\n999R\n  \nE\n ' >/dev/null
        sorc pack back.$medium -Werror -o back.asm
        expect_same back.asm source.asm
    done

    rm -f object.tape
    sorc pack source.asm source.asm --format devpac -o twice.tape
    "${pac[@]}" --tape twice.tape --record2 object.tape \
        --type 'M:OI\n:AO\n:O2\n:I1\n:SV\n.E:AS\n        ' >out
    expect_contains out ERRORS=0000
    sorc pack object.tape -o there.hex
    expect_same there.hex here.hex

    sorc pack here.hex --format devpac-object -o ours.tape
    "${pac[@]}" --tape ours.tape --dump memory --type 'M:OI\n:I1\n.L0,2000\n  ' >/dev/null
    sorc pack here.hex -o here.bin 2>/dev/null
    expect_equal "$(tail -c +513 memory | head -c "$(wc -c <here.bin)" | hex)" "$(hex here.bin)"
done

"${wp[@]}" --ram 48 --dump memory --type 'Saved as a COM\n{$BC}X\n' >/dev/null
{ unhex C303C0 && dd if=memory bs=1 skip=259 count=2045 status=none; } >text.com
expect_equal "$(sorc list text.com)" 'Saved as a COM'
"${wp[@]}" text.com --screen >out
expect_contains out 'aved as a COM'
echo "a text and a source come back unchanged, and objects pass both ways"
