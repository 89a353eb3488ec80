# Turns each "NAME EQU number" of sorcerer.inc into the C constant INC_NAME. A name whose value is
# an expression is left out.
BEGIN {
    print "// Made from sdk/sorcerer.inc by sdk/constants_to_c.awk."
    print "enum {"
}

{ sub(/;.*/, "") }
NF == 3 && $2 == "EQU" && $3 ~ /^[0-9]+$/ { printf "    INC_%s = %d,\n", $1, $3 }
NF == 3 && $2 == "EQU" && $3 ~ /^[0-9][0-9A-F]*h$/ {
    printf "    INC_%s = 0x%s,\n", $1, substr($3, 1, length($3) - 1)
}

END { print "};" }
