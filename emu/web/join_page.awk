# Puts the style and the scripts, which come first, at their marks in the HTML. The scripts are
# modules for the type checker's sake, and here become one script, without the types.
# Indents and lines of comment are left out too, as each character takes two bytes in a large page.
FILENAME !~ /\.html$/ { sub(/^ +/, "") }
FILENAME !~ /\.html$/ && (/^\/\// || /^$/) { next }
FILENAME ~ /\.css$/ { style = style $0 "\n" }
FILENAME ~ /\.js$/ && /^\/\*\*/ && !/\*\/./ { in_types = 1 }
in_types { in_types = !/\*\/$/; next }
FILENAME ~ /\.js$/ && !/^import / { sub(/^export /, ""); script = script $0 "\n" }
FILENAME ~ /\.html$/ {
    if (/@STYLE@/) printf "%s", style
    else if (/@SCRIPT@/) printf "\"use strict\";\n{\n%s}\n", script
    else print
}
