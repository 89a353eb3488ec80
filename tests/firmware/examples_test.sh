# The assembly examples that show the Monitor's routines, and sorcerer.inc.
source "$(dirname "$0")/../support/lib.sh"

expect_status 0 sorc run --headless "$ROOT/examples/hello.asm"
expect_equal "$(cat stdout)" $'Hello from the Sorcerer!\n\n>'

# The count outlasts a visit to the Monitor, but not a cold start.
sorc asm "$ROOT/examples/rompac.asm" -o keys.rom
expect_status 0 sorc run --headless --pac keys.rom --type 'a{$1B}PP\nB{$1B}PP X\nc'
expect_equal "$(grep '^0' stdout)" $'0001: 61\n0002: 42\n0001: 63'

expect_status 0 sorc run --headless "$ROOT/examples/animation.asm" --screen --dump memory
expect_contains stdout 'It has crossed the screen.'
bird=$((0xF080 + 12 * 64))
expect_equal "$(od -An -tx1 -j $((bird + 59)) -N5 memory)" ' 20 20 c0 c1 c2'
# The last pose's widest row, moved seven dots along its three characters.
expect_equal "$(hex -j $((0xFE04)) -N1 memory)$(hex -j $((0xFE0C)) -N1 memory)$(hex -j $((0xFE14)) -N1 memory)" \
    "$(printf %06X $((0x7FF800 >> 7)))"
expect_status 0 sorc run --headless "$ROOT/examples/animation.asm" --type '{$1B}'
expect_lacks stdout 'crossed'

printf '%s\n' ' INCLUDE "sorcerer.inc"' ' ORG 0' ' INCLUDE "sorcerer.inc"' ' DW MON_SEND' >twice.asm
sorc asm twice.asm -o twice.bin
expect_equal "$(hex twice.bin)" 0CE0
