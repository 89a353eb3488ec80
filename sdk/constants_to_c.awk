# Turns each "NAME EQU number" of sorcerer.inc into the C constant INC_NAME. A name whose value is
# an expression is left out. INC_ROM_PINS(X) calls X(address, size) for each name in the ROMs: the
# size is that of data, whose comment begins "N bytes", and 0 for a routine.
BEGIN {
    print "// Made from sdk/sorcerer.inc by sdk/constants_to_c.awk."
    print "enum {"
}

$2 == "EQU" && $1 ~ /^(MON|BASIC|PAC)_/ && $3 ~ /^0[C-E][0-9A-F][0-9A-F][0-9A-F]h$/ {
    size = $4 == ";" && $5 ~ /^[0-9]+$/ && $6 ~ /^bytes:/ ? $5 : 0
    pins = pins sprintf(" \\\n    X(INC_%s, %d)", $1, size)
}

{ sub(/;.*/, "") }
NF == 3 && $2 == "EQU" && $3 ~ /^[0-9]+$/ { printf "    INC_%s = %d,\n", $1, $3 }
NF == 3 && $2 == "EQU" && $3 ~ /^[0-9][0-9A-F]*h$/ {
    printf "    INC_%s = 0x%s,\n", $1, substr($3, 1, length($3) - 1)
}

END { print "};\n#define INC_ROM_PINS(X)" pins }
