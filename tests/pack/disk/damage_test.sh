# Bad sectors, unsound directories, hostile names, and disks of other systems.
source "$(dirname "$0")/lib.sh"

make_sample_disk good.dsk
fresh() { cp good.dsk x.dsk && rm -rf out; }

# expect_fault TEXT WHOLE_FILES: info tells of it, and just those files come out.
expect_fault() {
    expect_error 'x.dsk: error: ' sorc info x.dsk
    expect_contains stdout "$1"
    expect_status 1 sorc pack x.dsk -o out/
    expect_equal "$(names_in out)" "$2"
    local name
    for name in $2; do expect_same "out/$name" "${name,,}"; done
    expect_status 0 sorc pack x.dsk --keep-bad -o out/
    expect_contains stderr '[-Wdamaged]'
    fresh
}

fresh
poke x.dsk $(($(sector_at 3 5) + 20)) 0000
expect_error 'A.DAT is damaged: track 3, sector 5 is bad' sorc list x.dsk --file A.DAT
sorc pack x.dsk --file B.DAT -o b.out
expect_same b.out b.dat
expect_error 'would make 1 bad sector look good' sorc pack x.dsk -o x.img
expect_status 0 sorc pack x.dsk -o x.vgi
expect_error 'it spoils A.DAT' sorc info x.vgi
expect_fault 'track 3, sector 5 is bad: its checksum is' 'B.DAT C.DAT '
poke x.dsk "$(sector_at 4 0)" 7F
expect_fault 'its sync byte is 7F, not FF; it spoils B.DAT' 'A.DAT C.DAT '
poke x.dsk $(($(sector_at 5 0) + 1)) 06 && mend x.dsk 5 0
expect_fault 'its header says track 6, sector 0; it spoils C.DAT' 'A.DAT B.DAT '

# A bad sector past a file's end spoils nothing, and a new file keeps off a bad free one.
poke x.dsk $(($(sector_at 4 5) + 20)) 00
poke x.dsk $(($(sector_at 9 8) + 20)) 00
expect_status 1 sorc info x.dsk
expect_equal "$(grep -c 'no file uses it' stdout)" 2
sorc pack x.dsk -o out/
cp a.dat d.dat
expect_status 0 sorc pack x.dsk d.dat -o y.dsk
sorc pack y.dsk --file D.DAT -o - | cmp - d.dat
expect_status 1 sorc info y.dsk
expect_equal "$(grep -c 'no file uses it' stdout)" 2

fresh
set_entry x.dsk 1 16 03
expect_fault 'directory entry 1, of B.DAT, is crossed with A.DAT: both have block 3' 'C.DAT '
set_entry x.dsk 3 16 05
expect_fault 'of C.DAT, loops: the file has block 5 twice' 'A.DAT B.DAT '
set_entry x.dsk 3 12 00
expect_fault 'is a duplicate: entry 2 is for extent 0 too' 'A.DAT B.DAT '
set_entry x.dsk 1 16 96
expect_fault 'lists block 150, but the last on the disk is 149' 'A.DAT C.DAT '
set_entry x.dsk 1 16 01
expect_fault 'which is the directory itself' 'A.DAT C.DAT '
set_entry x.dsk 1 15 81
expect_fault 'counts 129 records' 'A.DAT C.DAT '
set_entry x.dsk 1 15 11
expect_fault 'has no block for the last' 'A.DAT C.DAT '
set_entry x.dsk 1 12 20
expect_fault 'is for extent 32 of module 0' 'A.DAT C.DAT '
set_entry x.dsk 2 24 30
expect_fault 'lists more than the 8 blocks' 'A.DAT B.DAT '
set_entry x.dsk 1 0 77
expect_error 'files may be missing' sorc pack x.dsk d.dat -o y.dsk
expect_fault 'it begins with 77, which is no user number' 'A.DAT C.DAT '
poke x.dsk $(($(sector_at 2 5) + 13)) 00
expect_fault 'it is in the directory' 'A.DAT B.DAT C.DAT '

# User areas, attributes and gaps.
set_entry x.dsk 0 0 03
set_entry x.dsk 1 9 C4C1
set_entry x.dsk 3 12 02
expect_status 0 sorc info x.dsk
expect_contains stdout '3:A.DAT'
expect_contains stdout 'B.DAT               256 bytes, read-only, system'
expect_contains stdout '36864 bytes, with gaps'
expect_status 0 sorc pack x.dsk -o out/
expect_contains stderr 'attributes of B.DAT: read-only, system'
expect_equal "$(names_in out)" 'B.DAT C.DAT user3/A.DAT '
{ head -c 16384 c.dat && head -c 16384 /dev/zero && tail -c 4096 c.dat; } | cmp - out/C.DAT
sorc pack out -o areas.dsk
sorc pack areas.dsk --file 3:a.dat -o - | cmp - a.dat
sorc pack d.dat -o other.dsk
sorc pack other.dsk x.dsk -o both.dsk
expect_equal "$(sorc info both.dsk | grep -c -e 3:A.DAT -e read-only -e 'with gaps')" 3
set_entry x.dsk 3 12 1F000F
sorc pack x.dsk -Wno-dropped -o out/
expect_equal "$(wc -c <out/C.DAT)" $((511 * 16384 + 4096))
tail -c 4096 out/C.DAT | cmp -i 0:16384 - c.dat

# No name chooses a path, and no link is followed.
fresh
name() { printf %-11s "$1" | hex; }
set_entry x.dsk 0 1 "$(name ../../x)"
set_entry x.dsk 1 1 "$(name 'c       dat')"
set_entry x.dsk 4 0 "00$(name ..)$(printf '00%.0s' {1..20})"
set_entry x.dsk 5 0 "00$(name $'\e[2J\n')$(printf '00%.0s' {1..20})"
set_entry x.dsk 6 0 "00$(name '')$(printf '00%.0s' {1..20})"
mkdir -p deep/er/out
echo mine >target
ln -s ../../../target deep/er/out/c.dat
expect_status 0 sorc pack x.dsk -o deep/er/out/
expect_equal "$(names_in deep)" "$(printf 'er/out/%s ' 'C~2.DAT' _ '_[2J_' __ ______x c.dat)"
expect_equal "$(<target)" mine
expect_same deep/er/out/c.dat b.dat
expect_same deep/er/out/C~2.DAT c.dat
expect_status 0 sorc info x.dsk
expect_contains stdout '{$1B}[2J{$0A}'
sorc pack x.dsk --file c.dat -o - | cmp - b.dat
sorc pack x.dsk --file C.DAT -o - | cmp - c.dat

# What is no Sorcerer disk.
head -c 256256 /dev/zero >ibm.dsk
printf 'EXTENDED CPC DSK File\r\nDisk-Info\r\n' >cpc.dsk
printf 'IMD 1.18: 01/01/2000\r\n\032' >disk.imd
head -c 100000 good.dsk >short.dsk
for _ in {1..7}; do cat c.dat; done >apple.dsk
head -c 332640 /dev/zero >zero.dsk
for command in info list 'pack -o out/' 'pack -o y.dsk'; do
    expect_error 'an 8-inch IBM 3740 disk' sorc $command ibm.dsk
    expect_error 'a CPC-style disk image' sorc $command cpc.dsk
    expect_error 'an ImageDisk file' sorc $command disk.imd
    expect_error 'cut short: it has 100000 bytes, not 332640' sorc $command short.dsk
    expect_error 'it may be an Apple II disk' sorc $command apple.dsk
done
expect_error 'tracks 0 to 76 are not formatted' sorc info zero.dsk
expect_error 'holds no CP/M directory' sorc pack zero.dsk -o out/

# A source may chance to have a disk's size.
{ echo ' ret' && printf '%*s' 143355 ''; } >wide.asm
sorc pack wide.asm -o wide.bin
expect_equal "$(hex wide.bin)" C9
