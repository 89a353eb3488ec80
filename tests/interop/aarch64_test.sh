# sorc builds for 64-bit Arm, where char is unsigned, and passes the examples' tests there.
source "$(dirname "$0")/other_system.sh"
need_program aarch64-linux-gnu-gcc qemu-aarch64

build_for aarch64 aarch64-linux-gnu-gcc
check_under_qemu qemu-aarch64 aarch64-linux-gnu
