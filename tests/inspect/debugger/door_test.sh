# The console reaches the engine only through debugger.h, and the engine knows nothing of it.
source "$(dirname "$0")/lib.sh"

grep -ho 'inspect/debugger/[a-z_]*\.h' "$ROOT"/inspect/debugger/console/* | sort -u >used
expect_equal "$(cat used)" inspect/debugger/debugger.h
cat "$ROOT"/inspect/debugger/*.[ch] | grep '^#include' >included
expect_lacks included console/
expect_lacks included stdio.h
expect_lacks included diagnostic_text.h
