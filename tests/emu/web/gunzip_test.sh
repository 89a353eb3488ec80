# The page unpacks its emulator by itself. gunzip.js has the cases.
source "$(dirname "$0")/../../support/lib.sh"
need_program node

node "$HERE/gunzip.js"
