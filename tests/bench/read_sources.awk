# Lists the instructions in Z80 source of any dialect, by the names of emu/cpu/instructions.h.
# Each line has a name, and then "loop" if the instruction lies in a short loop. Whatever else was
# there, such as data, a macro or a port's use, gives "-" or a name that no instruction has.
# It goes by the text alone, so the Game Boy's LD A,(C) passes for LD A,(nn).
BEGIN {
    LOOP_LIMIT = 40 # instructions
    split("a b c d e h l i r ixh ixl iyh iyl af bc de hl ix iy sp", names)
    for (i in names) spelling[names[i]] = names[i]
    split("bc de sp ix iy", names)
    for (i in names) spelling["(" names[i] ")"] = "m" names[i]
    spelling["(hl)"] = "m"
    split("adc add and bit call ccf cp cpd cpi cpl daa dec di djnz ei ex exx inc jp jr ld ldd ldi" \
          " neg nop or pop push res ret rl rla rlc rlca rld rr rra rrc rrca rrd sbc scf set sla" \
          " sra srl sub xor", names)
    for (i in names) is_mnemonic[names[i]] = 1
}

function operand(text) {
    if (text in spelling) return spelling[text]
    if (text ~ /^\(ix[-+]|\(ix\)$/) return "mix"
    if (text ~ /^\(iy[-+]|\(iy\)$/) return "miy"
    # Such as (hl+) or sp+2, which belong to the Z80's relatives.
    if (text ~ /^\(?(bc|de|hl|sp)[-+]|^\(hl[di]\)$/) return "other"
    return text ~ /^\([^()]*\)$/ ? "mnn" : "n"
}

function load_name(to, from) {
    if (to ~ /^(bc|de|hl|sp|ix|iy)$/ && from == "n") from = "nn"
    return ((to from) ~ /^(mnn(bc|de|sp)|(bc|de|sp)mnn)$/ ? "ed_ld_" : "ld_") to "_" from
}

function name_of(mnemonic, count, texts,    first, last) {
    first = operand(texts[1])
    last = operand(texts[count])
    if (count == 0) return mnemonic == "neg" ? "neg_0" : mnemonic
    if (mnemonic == "ld") return load_name(first, last)
    if (mnemonic == "ex") return first == "af" ? "ex_af" : "ex_" first "_" last
    if (mnemonic == "jp" && last ~ /^(m|mix|miy)$/) return last == "m" ? "jp_hl" : "jp_" substr(last, 2)
    if (mnemonic ~ /^(jp|jr|call|djnz)$/) return mnemonic (count == 2 ? "_" texts[1] : "")
    if (mnemonic ~ /^(ret|bit|res|set)$/) return mnemonic "_" texts[1] (count == 2 ? "_" last : "")
    return mnemonic (count == 2 && first != "a" ? "_" first : "") "_" last
}

# A jump back to the last label of its name closes a loop.
function close_loop(target,    at) {
    gsub(/^[.@]/, "", target)
    if (!(target in label_at)) sub(/b$/, "", target) # GNU as writes 1b for the last 1:
    if (target in label_at && total - label_at[target] < LOOP_LIMIT)
        for (at = label_at[target]; at <= total; at++) notes[at] = " loop"
}

function print_file(    at) {
    for (at = 1; at <= total && !is_barred; at++) print listed[at] notes[at]
    print "-"
    total = is_barred = 0
    split("", notes)
    split("", label_at)
}

FNR == 1 { print_file() }

{
    line = tolower($0)
    # Their code is only ever run, so a file that names them counts for nothing.
    if (line ~ /microsoft|digital research/) is_barred = 1
    sub(/(;|\/\/|\r).*/, "", line)
    gsub(/\[/, "(", line)
    gsub(/\]/, ")", line)
    if (match(line, /^[ \t]*[^ \t:]+:+/) ||
        (match(line, /^[^ \t]+/) && !(substr(line, 1, RLENGTH) in is_mnemonic))) {
        label = substr(line, 1, RLENGTH)
        line = substr(line, RLENGTH + 1)
        gsub(/^[ \t]*[.@]?|:/, "", label)
        label_at[label] = total + 1
    }
    statements = split(line, statement, /[\\:]/)
    for (i = 1; i <= statements; i++) {
        if (split(statement[i], words) == 0) continue
        operands = substr(statement[i], index(statement[i], words[1]) + length(words[1]))
        gsub(/[ \t]/, "", operands)
        count = split(operands, texts, ",")
        listed[++total] = words[1] in is_mnemonic ? name_of(words[1], count, texts) : "-"
        if (listed[total] ~ /^(jr|jp|djnz)/) close_loop(texts[count])
    }
}

END { print_file() }
