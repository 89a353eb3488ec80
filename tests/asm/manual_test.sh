# The manual names every directive and warning, a case uses each, and its examples assemble.
source "$(dirname "$0")/../support/lib.sh"
manual=$ROOT/docs/assembler.md

# A line for each directive, of its spellings.
awk '/^const AsmDirective/, /^};/' "$ROOT/asm/directives/directives.c" | tr -d '\n' | sed 's/" *"//g' |
    grep -o '"[^"]*"' | tr -d '"' >directives
words_of() { tr -cs 'A-Za-z0-9$=' '\n' | tr A-Z a-z | sort -u; }
words_of <"$manual" >described
expect_equal "$(words_of <directives | comm -23 - described)" ''
sed 's/;.*//' "$HERE"/cases/*.asm "$HERE"/cases/parts/* | words_of >used
untested=$(tr -d . <directives | awk 'NR == FNR { used[$0]; next }
    { for (i = 1; i <= NF; i++) if ($i in used) next; print }' used -)
expect_equal "$untested" ''
(($(wc -l <directives) > 50)) || fail 'the table of directives was not found'

cat "$HERE"/cases/*.messages | sed -n 's/.*\[-W\(.*\)\]$/\1/p' | sort -u >given
sed -n '/^## Warnings/,/^## Back/s/^| `\([a-z-]*\)`.*/\1/p' "$manual" | sort >listed
expect_same given listed

sed -n '/^```asm/,/^```$/{/^```/d; /end start/d; p}' "$manual" >examples.asm
sorc asm examples.asm -o examples.bin -Werror
hex examples.bin >bytes
expect_contains bytes 3C7EFFFFFFFF7E3C060A10FE0A1401DD7E002A2101
