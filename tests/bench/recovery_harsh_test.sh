# How many files of 2 KB come back from each harsh case: random bytes, sparse data and programs.
source "$(dirname "$0")/lib.sh"

for baud in 1200 300; do
    "$BUILD/tests/pack/wear_tool" harsh $baud 6 >points
    while read -r whole forged name; do
        figure "$baud baud, $name" "$whole" 'of 6' '>=' 6
        ((forged == 0)) || figure '  blocks passed with wrong bytes' "$forged" blocks '<' 1
    done <points
done
finish
