# Prints the constants of sorcerer.inc and library.inc as macros of C. Those of the firmware's inner
# workings are left out, since C cannot call it by them.
BEGIN { print "\fsorcerer-names.h" }

$2 == "EQU" && $1 !~ /^(BASIC|MON|MWA|HEADER)_|_INC$/ {
    value = $3
    if (value ~ /^[0-9][0-9A-F]*h$/) {
        value = "0x" substr(value, 1, length(value) - 1)
    }
    print "#define " $1 " (" value ")"
}
