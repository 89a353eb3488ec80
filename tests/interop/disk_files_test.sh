# The public disks list, extract as cpmtools extracts them, and convert without loss.
source "$(dirname "$0")/../support/lib.sh"
need_path SORC_DISKS
need_program cpmcp

# cpmtools gets each sector's data, cut out here, and the format's own figures.
cat >diskdefs <<'END'
diskdef exidy
  seclen 256
  tracks 77
  sectrk 16
  blocksize 2048
  maxdir 128
  skew 5
  boottrk 2
  logicalextents 1
  os 2.2
end
END
data_of() { od -An -v -tx1 -w270 "$1" | cut -c40-807 | sed 's/ /\\x/g' | while read -r row; do printf "$row"; done; }

expect_as_cpmtools() {
    rm -rf ours theirs && mkdir theirs
    data_of "$1" >data.img
    cpmcp -f exidy data.img '0:*' theirs/
    expect_status 0 sorc pack "$1" -o ours/
    expect_equal "$(<stderr)" ''
    expect_equal "$(ls ours | tr A-Z a-z | sort)" "$(ls theirs | sort)"
    local path
    for path in ours/*; do expect_same "$path" "theirs/$(basename "${path,,}")"; done
}

for disk in "$SORC_DISKS"/disk[A-D].dsk; do
    expect_status 0 sorc info "$disk"
    expect_as_cpmtools "$disk"
    sorc pack "$disk" -o x.img && expect_same x.img data.img
    sorc pack x.img -o x.vgi && sorc pack x.vgi -o x.dsk && expect_same x.dsk "$disk"
    mv ours files
    sorc pack files -o new.dsk
    expect_as_cpmtools new.dsk
    diff -r files ours
    for path in files/*.{COM,BAS}; do [[ ! -e $path ]] || sorc list "$disk" --file "${path##*/}" | cmp - <(sorc list "$path") ; done
    echo "${disk##*/}: $(ls files | wc -l) files"
    rm -r files x.* new.dsk
done
