# Files that a release wrote open whole.
source "$(dirname "$0")/lib.sh"

# writes FORMAT FILE INPUT...: the release writes the file.
writes() {
    expect_status 0 old_sorc pack "${@:3}" --format "$1" -o "$2"
    echo "$1" >>written
}

# converts FILE FORMAT EXPECTED_FILE [OPTION...]: the new program reads the file.
converts() {
    expect_status 0 sorc pack "$1" --format "$2" -o converted "${@:4}"
    cmp -s converted "$3" || fail "$1, as $2, differs from $3"
}

# prints TEXT ARGUMENT...
prints() { expect_status 0 sorc run --headless "${@:2}" --until "$1"; }

check_machine_code() {
    local format greeting='Hello from the Sorcerer!'
    # It fills many tape blocks.
    writes bin game.bin "$release/examples/siege.asm"
    writes tape game.tape "$release/examples/siege.asm"
    for format in tape pt z80bin hex entry com; do
        writes $format game.$format "$release/examples/siege.asm"
        converts game.$format bin game.bin
    done
    converts game.bin bin game.bin

    writes tape hello.tape "$release/examples/hello.asm"
    for format in wav flac ogg mp3 aiff au caf w64; do
        expect_status 0 old_sorc pack hello.tape -o hello.$format
        converts hello.$format tape hello.tape
    done
    writes wav slow.wav hello.tape --baud 300
    converts slow.wav tape hello.tape

    writes rom hello.rom hello.tape
    writes chips chip.rom hello.tape
    converts chip-1.rom rom hello.rom
    prints "$greeting" hello.rom
    writes snp hello.snp hello.tape
    writes bin memory.bin hello.snp
    converts hello.snp bin memory.bin
    prints "$greeting" hello.snp
}

check_other_tapes() {
    printf 'DU 0 F\nLO GAME\n' >commands.txt
    writes batch batch.tape commands.txt
    writes commands batch.cmds batch.tape
    expect_contains batch.cmds 'LO GAME'
    converts batch.tape commands batch.cmds
    converts batch.cmds batch batch.tape

    unhex '00000081 00000082 00004082' >numbers.bin
    writes array array.tape numbers.bin
    converts array.tape bin numbers.bin
}

check_basic() {
    printf '10 PRINT "SUM";6*7\n' >sum.bas
    writes bin sum.bin sum.bas
    writes bas tokenized.bas sum.bas
    converts tokenized.bas bin sum.bin
    writes snp sum.snp sum.bas
    converts sum.snp bas tokenized.bas
    prints 'SUM 42' sum.snp

    # The installer on a mixed tape is recognised, so the tape lists as it did and still runs.
    printf ' org 7000h\nanswer: ld a,42\n jp 0CF1Ah\n' >usr.asm
    printf '10 POKE 260,{low answer}:POKE 261,{high answer}:PRINT "USR";USR(0)\n' >usr.bas
    writes tape mixed.tape usr.bas --with usr.asm
    prints 'USR 42' mixed.tape
    prints 'USR 42' --tape mixed.tape --type 'BYE\nLOG\n'
    writes tape canyon.tape "$release/examples/canyon.bas" --with "$release/examples/canyon.asm"
    writes tape autorun.tape sum.bas --autorun

    printf '%s\n' '#verbatim' '20 REM' '#link 1234' '10 REM' '#after 01 02' >odd.bas
    printf '%s\n' '10 REM' '#link none' '#after 05' >short.bas
    printf '%s\n' '10 REM' '#memory 0000 C9' '#variables 0001' '#go C858' >memory.bas
    printf '%s\n' '10 REM' '#code 7000 C9' '#reserve 7000 7EFF' '#usr 7000' >reserve.bas
    local name file
    for name in odd memory reserve; do writes tape $name.tape $name.bas; done
    # A tape has no way to say that a program is cut short, so that one is listed from its source.
    for file in {mixed,canyon,autorun,odd,memory,reserve}.tape short.bas; do
        name=${file%.*}
        expect_status 0 old_sorc list $file -o $name-old.bas
        expect_status 0 sorc list $file -o $name-new.bas
        expect_same $name-new.bas $name-old.bas
        expect_status 0 old_sorc basic $name-old.bas -o rebuilt.old --format tape
        expect_status 0 sorc basic $name-old.bas -o rebuilt.new --format tape
        expect_same rebuilt.new rebuilt.old
    done
    cat ./*-old.bas >listings
    for name in verbatim 'link 1234' 'link none' after memory variables go autorun code reserve usr; do
        expect_contains listings "#$name"
    done
}

check_files() {
    check_machine_code
    check_other_tapes
    check_basic
    # The release's refusal lists its formats, so none can be forgotten here.
    local format count=0
    expect_status 2 old_sorc pack sum.bas --format none -o none
    for format in $(sed -n 's/.*takes one of \(.*\), not .*/\1/p' stderr | tr -d ,); do
        grep -qx "$format" written || fail "no file in the format $format was tried"
        count=$((count + 1))
    done
    expect_some $count formats
}
for_each_release check_files
