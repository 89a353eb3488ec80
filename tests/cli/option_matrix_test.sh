# Tries each option of each command with each kind of input and output. The option must change the
# result or be named in a warning, and never both. A new option is found in the help; if it takes a
# value, that goes in option_samples.txt.
source "$(dirname "$0")/../support/lib.sh"
shopt -s extglob globstar

mkdir out usual other
echo ' db 1' >usual/part.inc
echo 'other: db 2,2' >other/part.inc
echo '30 PRINT 1' >usual/part.bas
echo '30 PRINT 222' >other/part.bas
printf 'start: ld hl,start\n ret\n ifdef FLAG\n nop\n endif\n include "part.inc"\n' >code.asm
printf '5 REM A REMARK\n20 PRINT "{$8A}"\n#include "part.bas"\n' >text.bas
printf ' org 1000h\n ret\n' >extra.asm
echo print 1 >commands.txt
echo 'unused: EQU 9000h' >names.sym
for file in code.{hex,com,snp}; do sorc asm code.asm -I usual -o $file; done
sorc asm code.asm -I usual --load 0C000h -o code.rom
sorc asm code.asm -I usual --format z80bin -o quick.bin
sorc basic text.bas -I usual -o stored.bas
sorc pack code.hex extra.asm -o two.tape
sorc pack stored.bas stored.bas -o basic.tape
for rom in monitor chargen basic boot; do
    { head -c -40 "$BUILD/$rom.rom" && printf '\125' && tail -c 39 "$BUILD/$rom.rom"; } >other-$rom.rom
done
mv other-basic.rom other-pac.rom
inputs=('code.asm -I usual' 'text.bas -I usual' code.hex code.com code.snp code.rom quick.bin stored.bas two.tape)

declare -A samples
while read -r key value; do samples[$key]=$value; done < <(grep -v '^#' "$HERE/option_samples.txt")

# Prints each of a command's options, with a * after one that takes a value. --watch is left to
# its own test, since it never ends.
options_of() {
    sorc help "$1" | sed -nE 's/^  (-., |    )(--[a-z0-9-]+)( [^ ])?.*/\2\3/p' | sed 's/ .$/*/' |
        grep -vE '^--(help|watch|warn\*)$'
}

# True where the option is heeded, but its effect needs more than these small cases give it.
shows_nothing_here() {
    case "$1" in
    *' --keep-bad '*@(.tape|.hex|quick.bin)*) ;; # nothing is damaged
    'run --'@(headless|check)' '*) ;; # the program is sound
    'debug --'@(batch|check|type|keys|tape|tape2|cycles)' '*) ;;
    'basic --'@(check|ram)' '* | 'pack --ram text.bas'*) ;; # the program is sound and small
    'test --'@(jobs|no-check)' '*) ;;
    @(run|debug)' --write-disks code.com '*) ;; # the program writes no file
    *' --link '* | *' --symbols '*) ;; # there is one source, and the name is not used
    'list --entry '*) ;; # the code there is reached anyway
    *) return 1 ;;
    esac
}

# Leaves in $result all that a command did, but for its warnings of ignored options.
observe() {
    local status=0 line file files=()
    sorc "$@" -Wno-dropped >out/stdout 2>stderr </dev/null || status=$?
    messages='' result=$status
    while IFS= read -r line; do
        messages+=$line$'\n'
        [[ $line == *-Wignored-option* ]] || result+=$'\n'$line
    done <stderr
    for file in out/**; do [[ -d $file ]] || files+=("$file"); done
    result+=$(cksum "${files[@]}")
    ((${#files[@]} == 1)) || rm -r out/*
}

cells=0 warned=0 faults=()
# try COMMAND OPTIONS WORD...: the command with the words, alone and then with each of the options.
try() {
    local command=$1 options=$2 entry option value plain
    shift 2
    observe "$command" "$@"
    plain=$result
    [[ $messages != *-Wignored-* ]] || faults+=("$command $*: $messages")
    if [[ $plain != [03]* ]]; then
        case "$command $*" in
        'basic '@(code.*|quick.bin|two.tape)* | 'pack '@(text.bas*.com|code.asm*.bas)) return 0 ;;
        *) fail "'$command $*' failed: $messages" ;;
        esac
    fi
    set -f
    for entry in $options; do
        option=${entry%\*} value=''
        [[ " $* " != *" $option "* ]] || continue
        if [[ $entry == *\* ]]; then
            value=${samples[$command:$option]-${samples[$option]-}}
            [[ $value ]] || fail "$option needs a value in option_samples.txt"
        fi
        set +f
        observe "$command" "$option" ${value:+"$value"} "$@"
        cells=$((cells + 1))
        if [[ $messages == *"$option "*'has no effect'* ]]; then
            warned=$((warned + 1))
            [[ $result == "$plain" ]] || faults+=("$command $option $*: it is said to have no effect, but has one")
        elif [[ $result == "$plain" ]] && ! shows_nothing_here "$command $option $*"; then
            faults+=("$command $option $*: it is ignored in silence; state its needs in its table")
        fi
    done
}

# The options that `run` and `pack` share say how a program is built, so they meet every input.
# Those that `pack` takes only for a web page's machine are not among them.
playing='--(type|keys|tape2?|disk|disk-base|protect|boot-rom|positional|joystick.*|speaker|mute)\*?'
building=$(comm -12 <(options_of run | sort) <(options_of pack | sort) | grep -vxE -e "$playing")
# every_input COMMAND WORD...
every_input() {
    local command=$1 input options
    shift
    options=$(options_of "$command")
    for input in "${inputs[@]}"; do
        try "$command" "$options" $input "$@"
        [[ $command != @(run|debug) ]] || options=$building
    done
}

every_input pack --output out/a.tape
every_input basic --output out/a.tape
every_input list
every_input info
every_input run --headless --cycles 2000000 --dump out/dump
printf 'x/8 %s\n' 0 1D5h 1F0h 1000h 2000h 0BC00h 0DFD8h 0EFD8h 0F000h 0FBD8h >look.txt
every_input debug --batch -e 'info registers' -x look.txt
try run "$building" --headless --cycles 90000 --dump out/dump
try basic "$(options_of basic)" text.bas -I usual --list
try asm "$(options_of asm)" code.asm -I usual --output out/a.tape
try asm "$(options_of asm)" code.asm -I usual --sym out/symbols
try help "$(options_of help)"
try help "$(options_of help)" --completion zsh
try new "$(options_of new)" out/project

writing=$(comm -23 <(options_of pack | sort) <(options_of info | sort) && echo '--go*')
for output in a.{bin,com,snp,hex,ent,bas} folder/; do
    for input in "${inputs[@]:0:2}"; do try pack "$writing" $input --output out/$output; done
done
for input in code.snp code.rom; do try pack "$writing" $input --output out/$input; done
try pack '--baud* --name* --type* --go*' extra.asm --output out/a.wav

script() {
    printf 'program %s\ntest "it"\n expect 1\n' "$*" >one.test
}
script code.asm -I usual
try test "$(options_of test | grep -vE -e '^--(monitor|pac|chargen|ram|define|include|cycles)')" one.test

# A `program` line warns of just what `run` warns of.
warnings_in() { sed -n 's/.*warning: \(.*-Wignored-option.*\)/\1/p' "$1"; }
for input in "${inputs[@]}"; do
    words="$input --include other -DFLAG --dialect zilog --load 2000h --go 2000h --file 1 --keep-bad"
    words+=' --crunch --autorun --monitor other-monitor.rom --chargen other-chargen.rom --ram 56 --ram 48'
    script "$words"
    sorc run --headless --cycles 1 $words 2>wanted >/dev/null || true
    expect_status 0 sorc test one.test
    expect_contains stderr 'one.test:1'
    expect_equal "$(warnings_in stderr | cut -d' ' -f1 | uniq)" "$(warnings_in wanted | cut -d' ' -f1)"
done

((${#faults[@]} == 0)) || fail "$(printf '\n%s' "${faults[@]}")"
((cells > 600 && warned > 250)) || fail "only $cells cases were tried, and $warned warned"
