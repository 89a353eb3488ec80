# Our boot ROM and CP/M share no long run of bytes, or of instructions in any order, with Exidy's boot
# ROM and system, or with the CP/M 2.2 that MOVCPM carries. own_work_test.sh shows that the check
# can fail.
source "$(dirname "$0")/../support/lib.sh"
need_path SORC_ORIGINAL_BOOT_ROM SORC_DISKS SORC_CPM_PROGRAMS
shared_runs=$BUILD/tests/interop/shared_runs_tool

for ((sector = 0; sector < 32; sector++)); do
    dd if="$SORC_DISKS/diskA.dsk" iflag=skip_bytes,count_bytes skip=$((270 * sector + 13)) count=256 \
        status=none
done >exidy.bin

# The BIOS's table of 17 jumps is the only thing that its contract forces. The system is assembled for
# address 0, and lies two sectors into the tracks.
table=$((0x$(sed -n 's/^bios_warm_boot:.*EQU \(.*\)h$/\1/p' "$BUILD/cpm.sym") - 3 + 0x200))
for theirs in "$SORC_ORIGINAL_BOOT_ROM" exidy.bin "$SORC_CPM_PROGRAMS/MOVCPM.COM"; do
    echo "against ${theirs##*/}"
    "$shared_runs" "$BUILD/boot.rom" 0 "$theirs"
    "$shared_runs" "$BUILD/cpm.rom" 0 "$theirs" "$(printf %X-%X $table $((table + 17 * 3 - 1)))"
    "$shared_runs" "$BUILD/bdos.rom" BC00 "$theirs"
done
