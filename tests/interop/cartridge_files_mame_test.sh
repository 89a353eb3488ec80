# MAME's tape moves while a cartridge waits for the motor, so this tries each block's lead-in.
source "$(dirname "$0")/../support/lib.sh"
need_path SORC_DEVELOPMENT_PAC
source "$HERE/mame.sh"

printf 'L%d DEFB 1,2,3,4,5,6,7,8\n' {1..14} >source.asm
sorc pack source.asm --format devpac -o source.wav
mame_run --pac "$SORC_DEVELOPMENT_PAC" --tape source.wav --record2 back.wav until 'COPYRIGHT' \
    type 'M:OI\n:AO\n:AI\n:I1\n:O2\n.E:ED\n999R\n' until 'HIT ANY KEY' type ' ' wait 17 \
    type 'E\n' wait 1 type ' ' wait 20
sorc list back.wav >back.asm
expect_same back.asm source.asm
echo "in MAME, the Development Pac reads our audio, and we read its recording"
