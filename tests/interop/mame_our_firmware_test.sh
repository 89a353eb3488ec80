# Our firmware and our files, in MAME.
source "$(dirname "$0")/../support/lib.sh"
source "$HERE/mame.sh"
source "$HERE/mame_loads.sh"

check_mame_loads "$BUILD/monitor.rom" "$BUILD/chargen.rom"

# MAME turns what our Monitor saves into audio, and our reader turns that back.
mame_run --tape hello.wav --record2 copy.wav type 'LO\n' until GOADDRS \
    type 'SA COPY 100 120 2\n' until '120 2\n\n>'
sorc pack copy.wav -o copy.bin -W no-dropped
expect_equal "$(hex copy.bin)" "$(mame_bytes 0x100 0x21 | hex)"
expect_contains copy.bin 'Hello from the Sorcerer!'
echo "a file goes from unit 1 to unit 2"

mame_run --record batch.wav type 'CR\nEN 0\n' until '*EN 0\n*' type '5A /\n' until '5A /\n*' \
    type 'DU 0\n' until 'DU 0\n*' type 'OV\n' until 'OV\n*' type '\n' until '*\n\n>'
mame_run --tape batch.wav type 'LI\n' until 'EN 0\n5A /\nDU 0\nOV'
mame_run --tape batch.wav type 'BA\n' until '0000:  5A\n>OV\n\n>'
echo "a batch tape is created, listed and run"
