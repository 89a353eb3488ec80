# A test script's `program` line is spelled as a command line is.
source "$(dirname "$0")/../support/lib.sh"

mkdir -p suite/inc
echo 'EXTRA equ 2' >suite/inc/extra.inc
printf ' include "extra.inc"\nget: ld a,N+EXTRA\n ret\n' | tee suite/get.asm >suite/-get.asm
script() { printf 'program %s\ntest "it"\n call get\n expect a == 7\n' "$1" >suite/one.test; }

for line in 'get.asm -DN=5 -Iinc' '-D N=5 get.asm -I inc' '--define=N=5 --include inc get.asm' \
    '--def N=5 --inc=inc get.asm --ra 30h --dia ZILOG --lo $100' '-hDN=5 -Wall -I inc -- -get.asm' \
    'get.asm -DN=5 -Iinc --pac none --keep-bad --go 0'; do
    script "$line"
    expect_status 0 sorc test suite
done
script get.asm
expect_status 0 sorc test suite -DN=5 -I suite/inc

# A mistake gets the words that the command line has for it.
for words in --bogus=1 --c -x --load '--load 65536' '--go x' '--ram 33' --dialect=masm --crunch=1 -I; do
    expect_status 2 sorc pack $words
    message=$(sed "s/.*error: //; s/sorc pack/sorc test/" stderr)
    script "get.asm $words"
    expect_error "$message" sorc test suite
done

# The options that say how to build are those that `run` and `pack` share, help and all. The line has
# a table of its own, which must list just those, and some for which `pack` has no use. The help of --speaker
# differs, but on a line of its own.
options_of() { sorc help "$1" | grep -E '^  (-., |    )--' | grep -v -e --speaker | sort; }
comm -12 <(options_of run) <(options_of pack) | grep -oE '^ *(-., )?--[a-z-]+' | tr -d , >shared
expect_contains shared '-D --define'
{ awk '{ print $NF }' shared && printf '%s\n' --symbols --joystick-lines --disk --protect --boot-rom --disk-base --write-disks; } |
    sort -u >command-names
sed -n 's/^ *{"\([a-z-]*\)", SET_.*/--\1/p' "$ROOT/inspect/test_runner/program_line.c" | sort >line-names
expect_same line-names command-names

# Both agree on each short form, and on which options take a value.
for option in $(<shared); do
    sorc pack "$option" >stdout 2>stderr || true
    script "get.asm -DN=5 -Iinc $option"
    if message=$(grep -o -- '--[a-z-]* needs a value' stderr); then
        expect_error "$message" sorc test suite
    else
        expect_status 0 sorc test suite
    fi
done
