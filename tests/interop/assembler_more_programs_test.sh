# The same check on programs for sdas, z88dk, GNU as and z80asm. Their sums are of what those make.
SORC_PROGRAM_LIST=$(cd "$(dirname "$0")" && pwd)/more_programs.tsv
source "$(dirname "$0")/assembler_programs_test.sh"
