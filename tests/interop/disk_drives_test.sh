# The public disks boot, and Exidy's utilities work the controller, on our ROMs and on the originals.
source "$(dirname "$0")/../support/lib.sh"
need_path SORC_DISKS SORC_ORIGINAL_MONITOR SORC_ORIGINAL_BOOT_ROM
cp "$SORC_DISKS"/disk[A-D].dsk .
chmod u+w ./*.dsk

# session KEYS WORD...: a run that has nothing to say for itself.
session() {
    expect_status 0 sorc run --headless "${roms[@]}" --type "$@"
    expect_equal "$(cat stderr)" ''
}

try_roms() {
    local roms=("$@") disk
    for disk in diskA.dsk diskD.dsk; do
        session 'DIR\nDIR B:\nDIR C:\nSTAT\n' $disk diskB.dsk diskC.dsk
        expect_contains stdout 'CP/M VERS 1.4'
        expect_contains stdout 'A: PIP      COM'
        expect_contains stdout 'B: COPYCAT  COM'
        expect_contains stdout 'A: R/W, SPACE'
        expect_lacks stdout 'ERR'
    done
    session 'DIR\n' diskA.dsk --disk-base 0DC00h
    expect_contains stdout 'A: PIP      COM'
    session 'DIR\n' diskA.dsk --pac none --check
    expect_contains stdout 'A: PIP      COM'

    head -c 332640 /dev/zero >new.dsk
    session 'FORMAT\nBYN' diskA.dsk new.dsk --write-disks
    expect_contains stdout 'SUCCESSFUL FORMAT'
    expect_equal "$(head -c 270 new.dsk | hex)" "$(head -c 270 diskB.dsk | hex)"
    sorc info new.dsk >/dev/null
    expect_error 'it has no system' sorc run --headless new.dsk

    session 'SYSGEN\nA\nB\n\nPIP B:=A:STAT.COM\n' diskA.dsk new.dsk --write-disks
    session 'STAT\n' new.dsk
    expect_contains stdout 'CP/M VERS 1.4'
    expect_contains stdout 'A: R/W, SPACE'

    session 'DISKCOPY\nY' diskA.dsk new.dsk --write-disks
    expect_same new.dsk diskA.dsk

    session 'ERA PIP.COM\n' new.dsk --write-disks --protect A
    expect_contains stdout 'ERR CODE=B'
    expect_same new.dsk diskA.dsk
    expect_error 'waits for drive B, which is empty' sorc run --headless "$@" diskA.dsk --type 'DIR B:\n'
}

monitor=(--monitor "$SORC_ORIGINAL_MONITOR")
boot=(--boot-rom "$SORC_ORIGINAL_BOOT_ROM")
try_roms
try_roms "${monitor[@]}" "${boot[@]}"
try_roms "${monitor[@]}"
try_roms "${boot[@]}"
expect_same diskA.dsk "$SORC_DISKS/diskA.dsk"
echo "two disks boot, and FORMAT, SYSGEN and DISKCOPY work, with each Monitor and each boot ROM"
