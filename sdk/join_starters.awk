# Prints each file after a form feed and a line with its path. A line "include ../FILE" is replaced
# by that file, so the starters share their goals here and still stand alone once written.
FNR == 1 { print "\f" FILENAME }

/^include \.\.\// {
    shared = substr($2, length("../") + 1)
    while ((status = (getline line < shared)) > 0) print line
    if (status < 0) {
        print FILENAME ":" FNR ": error: cannot read " shared > "/dev/stderr"
        exit 1
    }
    close(shared)
    next
}

{ print }
