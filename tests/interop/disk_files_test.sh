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

# BASIC that was saved as text is listed as it is, with escapes for its graphics.
source_of() {
    if [[ $1 == *.BAS && $(head -c 1 "$1" | hex) == @(3?|0D) ]]; then
        od -An -v -tu1 -w1 "$1" | awk '$1 == 26 { done = 1 } !done && $1 != 13 { printf($1 < 128 ? "%c" : "{$%02X}", $1) }'
    else
        sorc list "$1"
    fi
}

for disk in "$SORC_DISKS"/disk[A-D].dsk; do
    expect_status 0 sorc info "$disk"
    expect_as_cpmtools "$disk"
    sorc pack "$disk" -o x.img
    expect_same x.img data.img
    sorc pack x.img -o x.vgi
    sorc pack x.vgi -o x.dsk
    expect_same x.dsk "$disk"
    mv ours files
    sorc pack files -o new.dsk
    expect_as_cpmtools new.dsk
    diff -r files ours
    for path in $(find files -name '*.COM' -o -name '*.BAS'); do
        sorc list "$disk" --file "${path##*/}" >listed
        source_of "$path" >wanted
        expect_same listed wanted
    done
    echo "${disk##*/}: $(ls files | wc -l) files"
    rm -r files x.* new.dsk
done

# Exidy's PIP reads past the end of a full extent.
for size in 16384 32768; do
    head -c $size "$SORC_DISKS/diskB.dsk" >x.com
    sorc pack x.com -o b$size.dsk
    sorc pack "$SORC_DISKS/diskA.dsk" -o a.dsk
    expect_status 0 sorc run a.dsk --disk b$size.dsk --write-disks --type 'PIP B:Y.COM=B:X.COM\n'
    expect_lacks stdout ERROR
    sorc pack b$size.dsk --file Y.COM -o - | cmp - x.com
done
echo "Exidy's PIP copies files of whole extents"
