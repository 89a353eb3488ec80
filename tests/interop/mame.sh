# Drives MAME's Sorcerer. Source it after tests/support/lib.sh; without MAME it skips the script.
# The machine has 48 KB with a cartridge and 56 KB without, and its RAM starts full of FF.
#
#     mame_run [OPTION...] STEP...
#
#     --monitor ROM, --chargen ROM   other firmware than ours
#     --pac ROM                      a cartridge; the slot is empty without it
#     --tape FILE, --tape2 FILE      a .tape or .wav to play in unit 1 or 2
#     --record WAV, --record2 WAV    record in unit 1 or 2
#     --quickload FILE               a z80bin (named .bin) or a .snp
#     --disk FILE, --boot-rom ROM    a .dsk in drive A, and another boot ROM than ours
#     --seconds N                    the limit in emulated time, 120 by default
#
#     type TEXT                      a newline, or \n, is RETURN
#     until TEXT                     wait for the text to be on the screen; \n ends a row
#     wait SECONDS
#
# It leaves the screen as text in `mame.screen` and all 64 KB in `mame.memory`, and fails the script
# unless every step was done within the limit. For example:
#
#     mame_run --tape game.wav type 'LOG\n' until 'SCORE'
need_program mame
MAME_DRIVER=$ROOT/tests/interop/mame.lua

# mame_install_roms MONITOR CHARGEN BOOT_ROM
mame_install_roms() {
    rm -rf mame.roms
    mkdir -p mame.roms/sorcerer
    head -c 2048 "$1" >mame.roms/sorcerer/exmo1-1.1e
    tail -c 2048 "$1" >mame.roms/sorcerer/exmo1-2.2e
    head -c 1024 "$2" >mame.roms/sorcerer/exchr-1.20d
    head -c 32 /dev/zero >mame.roms/sorcerer/bruce.15b
    cp "$3" mame.roms/sorcerer/diskboot.dat
    # MAME wants these for other disk systems, and uses none of them here.
    local name
    for name in boot.bin sad4e.4e l.2e h.3e; do head -c 256 /dev/zero >mame.roms/sorcerer/$name; done
}

mame_run() {
    local monitor=$BUILD/monitor.rom chargen=$BUILD/chargen.rom seconds=120 media=() text
    local machine=sorcerer boot_rom=$BUILD/boot.rom
    rm -f mame.screen mame.memory mame.done
    : >mame.steps
    while (($#)); do
        (($# >= 2)) || fail "mame_run: $1 needs a value"
        case $1 in
        --monitor) monitor=$2 ;;
        --chargen) chargen=$2 ;;
        --seconds) seconds=$2 ;;
        --pac) media+=(-cart "$2") ;;
        --disk) machine=sorcererd media+=(-flop1 "$2") ;;
        --boot-rom) boot_rom=$2 ;;
        --quickload) media+=(-quik "$2") ;;
        --tape | --tape2 | --record | --record2)
            local unit=1
            [[ $1 == *2 ]] && unit=2
            media+=("-cass$unit" "$2")
            if [[ $1 == --record* ]]; then
                rm -f "$2"
                echo "record $unit" >>mame.steps
            fi
            ;;
        type | until | wait)
            text=${2//$'\n'/\\n}
            printf '%s %s\n' "$1" "$text" >>mame.steps
            ;;
        *) fail "mame_run: unknown option or step '$1'" ;;
        esac
        shift 2
    done
    mame_install_roms "$monitor" "$chargen" "$boot_rom"
    # MAME ignores a polite signal. It may crash as it exits, so only the driver's files count.
    (
        ulimit -c 0
        HOME=$PWD SDL_VIDEODRIVER=dummy MAME_SECONDS=$seconds \
            timeout --foreground --signal KILL $((seconds + 120)) \
            mame $machine -noreadconfig -rompath mame.roms "${media[@]}" -video none -sound none \
            -nothrottle -skip_gameinfo -autoboot_delay 0 -autoboot_script "$MAME_DRIVER" || true
    ) >mame.log 2>&1
    [[ -e mame.screen ]] || fail "MAME did not run: $(tail -n 20 mame.log)"
    [[ -e mame.done ]] || fail "MAME $(grep '^stuck' mame.log), showing: $(cat mame.screen)"
}

# mame_bytes ADDRESS COUNT: that part of the memory that the last run left.
mame_bytes() {
    dd if=mame.memory iflag=skip_bytes,count_bytes skip=$(($1)) count=$(($2)) status=none
}
