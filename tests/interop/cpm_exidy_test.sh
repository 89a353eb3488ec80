# Our boot ROM and our CP/M, beside Exidy's.
source "$(dirname "$0")/../support/lib.sh"
need_path SORC_ORIGINAL_MONITOR SORC_ORIGINAL_BOOT_ROM SORC_DISKS
originals=(--monitor "$SORC_ORIGINAL_MONITOR" --boot-rom "$SORC_ORIGINAL_BOOT_ROM")
exidy=$SORC_DISKS/diskA.dsk

expect_status 0 sorc run --headless "$exidy" --boot-rom "$BUILD/boot.rom" --type 'DIR PIP.COM\n'
expect_contains stdout 'CP/M VERS 1.42/3'
expect_contains stdout 'A: PIP      COM'

# Three extents, the last of them partly filled; and exactly one.
seq 20000 >numbers
head -c $((40960 + 384)) numbers >LONG.COM
head -c 16384 LONG.COM >EXACT.COM
sorc pack "$exidy" --file PIP.COM -o PIP.COM
sorc pack PIP.COM LONG.COM EXACT.COM -o ours.dsk

# on_ours KEYS [OPTION...], on_exidys KEYS: with Exidy's ROMs, and ours.dsk in drive A or B.
on_ours() { expect_status 0 sorc run --headless --write-disks "${originals[@]}" ours.dsk --type "$@"; }
on_exidys() {
    expect_status 0 sorc run --headless --write-disks "${originals[@]}" exidy.dsk --disk ours.dsk \
        --type "$1"
}

for machine in '--ram 32' '--ram 48' '--ram 56'; do
    on_ours 'DIR\n' $machine
    expect_contains stdout 'A: PIP      COM : LONG     COM : EXACT    COM'
done

# Each file is written by our system, then by Exidy's, and then by ours again.
cp "$exidy" exidy.dsk
chmod u+w exidy.dsk
on_exidys 'ERA MBASIC.COM\n'
for name in LONG EXACT; do
    on_ours "PIP B:${name}1.COM=$name.COM\\n" --disk exidy.dsk
    on_exidys "PIP B:${name}2.COM=${name}1.COM\\n"
    on_ours "PIP ${name}3.COM=${name}2.COM\\n"
    sorc pack ours.dsk --file ${name}3.COM -o back.COM
    expect_same back.COM $name.COM
done
expect_status 0 sorc info ours.dsk
expect_status 0 sorc info exidy.dsk

# Exidy's STAT looks inside the BDOS for the size of a disk.
expect_status 0 sorc run --headless "$exidy" --type 'STAT\n'
space=$(grep 'SPACE: ' stdout)
expect_status 0 sorc run --headless "$exidy" --file STAT.COM
expect_equal "$(grep 'SPACE: ' stdout)" "$space"

# Our starter of BASIC programs suits Exidy's BASIC too.
need_path SORC_ORIGINAL_BASIC
printf '10 READ A:INPUT B:PRINT "X"+STR$(A*B):DATA 6\n' >sum.bas
sorc pack sum.bas --autorun -o basic.dsk
expect_status 0 sorc run --headless "${originals[@]}" --pac "$SORC_ORIGINAL_BASIC" basic.dsk --type '7\n'
expect_contains stdout 'X 42'
