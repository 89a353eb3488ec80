# Compressing 16 KB of a period game, against ZX0 on the same bytes.
source "$(dirname "$0")/lib.sh"
need_path SORC_ZX0 SORC_SNAPSHOT SORC_TAPETOOL_MEDIA SORC_RECORDINGS

# race NAME: for the first 16 KB of whole.bin.
race() {
    head -c 16384 whole.bin >game.bin
    measure 1 "$SORC_ZX0" -f game.bin
    local peer=$wall
    measure 3 sorc pack game.bin --load 100h --compress -o game.tape
    figure "compressing 16 KB of $1" "$wall * 1000" ms
    figure '  its speed' "$peer / $wall" 'x ZX0' '>=' 5
    figure '  its memory' "$megabytes" MB '<' 100
}

sorc pack "$SORC_SNAPSHOT" -o invaders.tape -Wno-dropped
sorc pack invaders.tape -o whole.bin -Wno-dropped
race 'Space Invaders'
sorc pack "$SORC_RECORDINGS"/Chess*.wav -o chess.bin -Wno-dropped
sorc pack "$SORC_TAPETOOL_MEDIA/Adv1.mame.bin" -o adventure.bin -Wno-dropped
cat chess.bin adventure.bin >whole.bin
race 'Chess and Adventureland'
finish
