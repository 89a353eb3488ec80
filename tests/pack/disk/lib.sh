# What the disk tests share. They find and damage sectors by the format's own rules, not by sorc's.
source "$(dirname "${BASH_SOURCE[0]}")/../lib.sh"

# sector_at TRACK SECTOR: its offset in a .dsk.
sector_at() { echo $((270 * (16 * $1 + $2))); }

# mend DISK TRACK SECTOR: gives the sector its right checksum.
mend() {
    local start sum=0 byte
    start=$(sector_at "$2" "$3")
    for byte in $(od -An -v -tu1 -j $((start + 1)) -N 268 "$1"); do sum=$((sum % 256 + sum / 256 + byte)); done
    poke "$1" $((start + 269)) "$(printf %02X $((sum % 256)))"
}

# set_entry DISK ENTRY OFFSET DIGITS: changes a directory entry, and leaves its sector good.
set_entry() {
    local sector=$(($2 / 8 * 5 % 16))
    poke "$1" $(($(sector_at 2 $sector) + 13 + $2 % 8 * 32 + $3)) "$4"
    mend "$1" 2 $sector
}

# Three files of whole records: A.DAT in blocks 2-3, B.DAT in 4, and C.DAT in 5-14 and entries 2-3.
make_sample_disk() {
    random_file a.dat 4096 1
    random_file b.dat 256 2
    random_file c.dat 20480 3
    sorc pack a.dat b.dat c.dat -o "$1"
}

names_in() { (cd "$1" && find . ! -type d | cut -c3- | LC_ALL=C sort | tr '\n' ' '); }
