# The whole machine against libz80ex, on the same programs. sorc's time includes assembling the
# source and booting; the peer is given the bytes.
source "$(dirname "$0")/lib.sh"

# Every load leaves a checksum of all its rounds in these 24 KB, beside its data.
results() { tail -c +$((0x100 + 1)) "$1" | head -c $((0x6000)); }

least() { calculate "$1 < $2 ? $1 : $2"; }

for load in sieve crc sort screen calls patching; do
    source_file=$HERE/loads/$load.asm
    ours=(sorc run --headless --cycles 60000000000 --dump ours.memory "$source_file")
    theirs=("$BUILD/tests/bench/z80ex_tool" load.bin theirs.memory)
    sorc asm "$source_file" -o load.bin >/dev/null
    cycles=$("${theirs[@]}")
    # In turns, so that both meet the same disturbances.
    our_time=1000 their_time=1000
    for _ in 1 2 3; do
        measure 3 "${ours[@]}"
        our_time=$(least "$cpu" "$our_time")
        measure 1 "${theirs[@]}"
        their_time=$(least "$cpu" "$their_time")
    done
    cmp <(results ours.memory) <(results theirs.memory) || fail "$load: the results differ"
    speed=$(calculate "$cycles / $our_time / 1e6")
    figure "$load, at ${speed%.*} MHz" "$their_time / $our_time" 'x libz80ex' '>=' 7
done
finish
