# Typing at BASIC. Source it after tests/support/lib.sh.

# basic_session KEYS_FILE [OPTION...]: prints the transcript from after the first READY.
basic_session() {
    sorc run --headless --ram 32 --keys "$@" >whole_transcript
    sed '1,/^READY$/d' whole_transcript
}

# typed [OPTION...]: the same for the keys on standard input, into the file `transcript`.
typed() {
    cat >typed.keys
    basic_session typed.keys "$@" >transcript
}

# check_sessions FOLDER [OPTION...]: each NAME.keys there gives NAME.out. Sets `session_count`.
check_sessions() {
    local folder=$1 keys name
    shift
    session_count=0
    for keys in "$folder"/*.keys; do
        name=$(basename "$keys" .keys)
        basic_session "$keys" "$@" >"$name.transcript"
        [[ $(cat "$name.transcript") == "$(cat "$folder/$name.out")" ]] ||
            fail "$keys: $(diff "$folder/$name.out" "$name.transcript" | head -n 30)"
        session_count=$((session_count + 1))
    done
    ((session_count > 0)) || fail "no sessions in $folder"
}

# expect_line TEXT: the file `transcript` has exactly that line.
expect_line() { grep -aqxF -- "$1" transcript || fail "no line '$1' in: $(tail -n 40 transcript)"; }
