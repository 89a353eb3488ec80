# run.sh SECONDS NAME_fuzz...: runs each fuzzer in turn. NAME.seeds.sh, a script like a test, puts
# its first inputs in the folder $SEEDS; NAME.dict is its dictionary, and NAME.options has more options
# for libFuzzer. Findings stay in build/fuzz.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
seconds=$1
shift
for fuzzer; do
    name=${fuzzer%_fuzz}
    work=$BUILD/fuzz/$name
    mkdir -p "$work/corpus" "$work/seeds" "$work/scratch"
    [[ ! -f $here/$name.seeds.sh ]] || SEEDS=$work/seeds bash "$here/$name.seeds.sh"
    options=(-max_total_time="$seconds" -timeout=25 -rss_limit_mb=2048 -artifact_prefix="$work/")
    [[ ! -f $here/$name.options ]] || options+=($(grep -v '^#' "$here/$name.options"))
    [[ ! -f $here/$name.dict ]] || options+=(-dict="$here/$name.dict")
    cd "$work/scratch"
    if "$BUILD/fuzz/tests/fuzz/$fuzzer" "${options[@]}" ../corpus ../seeds >../log 2>&1; then
        echo "ok    $name: $(tail -n 1 ../log)"
    else
        tail -n 60 ../log
        echo "FAIL  $name"
        exit 1
    fi
done
