# sorc builds for 32 bits, and passes the examples' tests there.
source "$(dirname "$0")/other_system.sh"
need_program i686-linux-gnu-gcc qemu-i386

build_for i686 i686-linux-gnu-gcc
check_under_qemu qemu-i386 i686-linux-gnu
