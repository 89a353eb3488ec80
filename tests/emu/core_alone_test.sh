# The core runs programs when it is linked with nothing else: no asm, basic, pack, host or library.
source "$(dirname "$0")/../support/lib.sh"

"$BUILD/tests/emu/core_alone_tool" >transcript
expect_equal "$(cat transcript)" HI
"$BUILD/tests/emu/core_alone_tool" '10 PRINT 6*7\nRUN\n' >transcript
expect_contains transcript ' 42'
