# awk -f includes.awk PAGE SOURCE...: prints each #include that the folder table in PAGE forbids.
# A file belongs to the longest folder of the table that holds it. It may include from that folder
# and from those in the row's last column, subfolders and all.

function is_under(path, folder) { return index(path, folder) == 1 }

function row_of(path,    folder, best) {
    for (folder in may_use) if (is_under(path, folder) && length(folder) > length(best)) best = folder
    return best
}

function is_allowed(row, header,    folders, count) {
    for (count = split(may_use[row], folders, " "); count > 0; count--)
        if (is_under(header, folders[count])) return 1
    return 0
}

function complain(text) {
    print FILENAME ":" FNR ": " text
    failed = 1
}

NR == FNR {
    if (!/^\|/) in_table = 0
    if (in_table && /^\| *`/) {
        count = split($0, cells, "|")
        gsub(/[`,]/, " ", cells[2])
        gsub(/[`,]/, " ", cells[count - 1])
        for (i = split(cells[2], folders, " "); i > 0; i--)
            may_use[folders[i]] = folders[i] " " cells[count - 1]
    }
    if (/^\| *folder *\|.*\| *may use *\|$/) in_table = 1
    next
}

FNR == 1 && (row = row_of(FILENAME)) == "" { complain("the table has no row for this folder") }

row != "" && /^[ \t]*#[ \t]*include[ \t]*["<]/ {
    split($0, parts, /["<>]/)
    header = parts[2]
    if (/include[ \t]*</ && row_of(header) == "") next # one of the system's
    if (header ~ /\.\.\// || header !~ /\//) complain("give the path of " header " from the top")
    else if (!is_allowed(row, header)) complain(row " may not use " header)
}

END { exit failed }
