# The programs that cpu_test.sh measures. prepare_NAME sets `program`, or else `lacks`.
# It may also set:
#   cycles     how long it runs, if it does not halt
#   keys       what is typed, as a script spells it
#   shows      a pattern that the final screen must hold, as proof that the program did its work
#   unchecked  a check that the program breaks, which would end its test
OWN_LOADS='sieve crc sort screen calls patching'
REAL_LOADS='basic sdcc zexall invaders chess martians dstar adventure'

repeated() { awk -v count="$1" 'BEGIN { while (count--) printf "%s", ARGV[1] }' "$2"; }

has_path() { [[ -e ${!1:-} ]] || { lacks=$1 && false; }; }

prepare_basic() {
    cp "$HERE/loads/traders.bas" .
    program=traders.bas cycles=400000000 shows='TAKES [0-9]+ [A-Z]+ TO'
}

prepare_sdcc() {
    command -v sdcc >/dev/null || { lacks=sdcc && return; }
    cp "$HERE/loads/dungeon.sdcc" dungeon.c
    sdcc -mz80 --no-std-crt0 --code-loc 0x100 --data-loc 0x4000 -Wl-b_HOME=0x3000 dungeon.c
    sorc pack dungeon.ihx --go "$(awk '$2 == "_main" { print $3 }' dungeon.noi)" -o dungeon.hex
    program=dungeon.hex cycles=400000000 shows='LEVEL [2-9].*SCORE +[1-9]'
}

prepare_zexall() {
    has_path SORC_ZEXALL || return 0
    cp "$SORC_ZEXALL" zexall.com
    program=zexall.com cycles=400000000 shows='<adc,sbc> hl'
}

# The base stays where it is, and fires.
prepare_invaders() {
    has_path SORC_SNAPSHOT || return 0
    cp "$SORC_SNAPSHOT" invaders.snp
    program=invaders.snp cycles=200000000 shows='SCORE <1> 0*[1-9]'
    keys="GO 100\\n0\\nRUN 8496\\n 1$(repeated 1200 ' ')"
}

# Decoding the sound is no part of the work, so both recordings become tapes first.
prepare_chess() {
    has_path SORC_RECORDINGS || return 0
    sorc pack "$SORC_RECORDINGS"/Chess*.wav -o chess.tape
    # At its deepest look-ahead, it is still thinking of its second move at the end.
    program=chess.tape cycles=400000000 keys=YW6A2A3B2B3 shows='02 B2-B3 _' unchecked=rom-write
}

prepare_martians() {
    has_path SORC_RECORDINGS || return 0
    sorc pack "$SORC_RECORDINGS"/Martian*.wav -o martians.tape
    program=martians.tape cycles=250000000 shows='High Score 0*[1-9]' unchecked=unset-read
    # RETURN starts each game. The pad's 8 fires and its 6 moves; the baseline reaches those keys
    # only by their GRAPHIC codes.
    keys=$(repeated 8 "\\n$(repeated 20 '{$B3}{$B7}{$B3}{$B3}')")
}

# The tape has no go address.
prepare_dstar() {
    has_path SORC_Z88DK_TAPE || return 0
    sorc pack "$SORC_Z88DK_TAPE" --go 0x100 -o dstar.tape
    program=dstar.tape cycles=300000000 keys=$(repeated 150 'apqopaoq ') shows='DStar'
}

prepare_adventure() {
    has_path SORC_TAPETOOL_MEDIA || return 0
    cp "$SORC_TAPETOOL_MEDIA/Adv1.mame.bin" adventure.bin
    program=adventure.bin cycles=300000000 shows='sunny meadow|in a forest'
    keys="N\\n$(repeated 450 'E\nW\n')"
}

# prepare NAME
prepare() {
    cycles='' keys='' shows='' unchecked='' lacks=''
    if [[ " $OWN_LOADS " == *" $1 "* ]]; then
        cp "$HERE/loads/$1.asm" "$HERE/loads/load.inc" .
        program=$1.asm
    else
        "prepare_$1"
    fi
}
