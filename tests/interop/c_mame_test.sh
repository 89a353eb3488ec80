# The example game in C loads from its compressed recording in MAME, shows the title that it does
# in sorc, and plays.
source "$(dirname "$0")/../support/lib.sh"
source "$HERE/mame.sh"
need_program sdcc

cp -R "$ROOT/examples/serpent/." .
sorc asm serpent.c --compress -o serpent.wav

# expect_memory START END: lines of a test script that expect what MAME had there.
expect_memory() {
    for ((address = $1; address < $2; address += 64)); do
        echo "expect memory $address == $(mame_bytes $address 64 | od -An -v -tu1 | xargs | tr ' ' ,)"
    done
}

check_under() {
    mame_run "$@" --tape serpent.wav type 'LOG\n' until 'PRESS A KEY TO START'
    {
        printf 'program serpent.c\ntest "the title"\nrun until "PRESS A KEY TO START"\n'
        expect_memory 0xF080 0xF800
        expect_memory 0xFE00 0x10000
    } >title.test
    expect_status 0 sorc test title.test
    mame_run "$@" --tape serpent.wav type 'LOG\n' until 'PRESS A KEY TO START' wait 1 type A \
        until 'SCORE 0001' until 'GAME OVER'
}
check_under
if [[ -e ${SORC_ORIGINAL_MONITOR:-} && -e ${SORC_ORIGINAL_CHARGEN:-} ]]; then
    check_under --monitor "$SORC_ORIGINAL_MONITOR" --chargen "$SORC_ORIGINAL_CHARGEN"
fi
