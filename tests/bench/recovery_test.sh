# How much noise a file survives, and how seldom a damaged block passes for good.
source "$(dirname "$0")/lib.sh"
tool=$BUILD/tests/pack/wear_tool

# curve BAUD SNR...
curve() {
    local baud=$1 ratio whole
    shift
    "$tool" curve "$baud" 20 "$@" >points
    while read -r ratio whole _; do
        local target=()
        ((ratio < 0)) || target=('>=' 20)
        figure "2 KB files whole at $baud baud, $ratio dB" "$whole" 'of 20' "${target[@]}"
    done <points
}

curve 1200 3 0 -1 -2 -3 -4 -5
curve 300 0 -4 -5 -6 -7

"$tool" honesty 10000 >counts
read -r blocks checksummed recovered forged <counts
figure 'blocks with 2 to 20 wrong bits' "$blocks" blocks '>=' 10000
figure '  passed by the checksum alone' "1000 * $checksummed / $blocks" 'in 1,000'
figure '  repaired rightly' "1000 * $recovered / $blocks" 'in 1,000'
figure '  reported good or repaired, with wrong bytes' "1000 * $forged / $blocks" 'in 1,000' '<' 1
finish
