# What is wrong with a program is said at its line of C, and the old output stays.
source "$(dirname "$0")/lib.sh"
need_program sdcc

echo old >out.tape
# refuses TEXT MESSAGE [ARGUMENT...]
refuses() {
    printf "$1" >'my game.c'
    expect_error "$2" sorc asm 'my game.c' -o out.tape "${@:3}"
    expect_equal "$(cat out.tape)" old
    expect_lacks stderr my_game
}
refuses 'int main(void) {\n  return 1 + lives;\n}\n' "my game.c:2:14: error: Undefined identifier 'lives'"
expect_contains stderr '  return 1 + lives;'
refuses 'int main(void) {\n  int x = ;\n}\n' "my game.c:2:11: error: syntax error at ';'"
refuses 'int main(void) {\n' 'my game.c:1:1: error: syntax error: the file ends too soon'
refuses '\n#include "absent.h"\n' 'my game.c:2:'
expect_contains stderr absent.h
refuses '#error no good\n' 'my game.c:1:2: error: #error no good'
printf '\n\nint broken(void) { return y; }\n' >'a part.h'
refuses '#include "a part.h"\n' 'a part.h:3:27: error:'
refuses 'int jump(void);\nint main(void) {\n  return jump();\n}\n' \
    "my game.c:3:10: error: 'jump' is not defined in any of the program's files"
refuses 'int helper(void) { return 1; }\n' 'my game.c: error: the program has no function main'
refuses '' 'the program has no function main'
printf '\nint score = 2;\n' >other.c
refuses 'int score = 1;\nint main(void) { return score; }\n' \
    "other.c:2:5: error: 'score' is defined in two files" other.c
expect_contains stderr 'my game.c:1:5: note:'
refuses 'int main(void) {\n\n  __asm__("ld q,1");\n}\n' 'my game.c:3:3: error:'
expect_contains stderr 'the assembly is: ld'
printf '#include "my game.c"\n' >circle.h
refuses '#include "circle.h"\n' 'nested too deeply'

# SDCC would give each of these only the low 16 bits of its size.
refuses '\nlong map[20000];\nint main(void) { return map[0]; }\n' \
    "my game.c:2:1: error: the program does not fit: 'map' alone takes 80000 bytes"
refuses 'int main(void) { static struct { char a[256][256], b; } s; return s.b; }\n' \
    "'s' alone takes 65537 bytes"
echo '__at(0) char all[65536]; int main(void) { return all[0]; }' >all.c
expect_status 0 sorc asm all.c -o all.tape

cat >placed.c <<'C'
__at(0x5000) char apart = 1;
__at(0x120) char with_value = 5;
__at(0x121) char without;
__at(0x5100) char also_apart;
__sfr __at(0xFE) port;
const __at(0x6000) char table[] = {1};
__at(0x80) char below[0x80];
__at(0x80) char reaching[0x81];
int main(void) { return port; }
C
expect_status 0 sorc asm placed.c -o placed.tape
expect_equal "$(sed -n 's/^placed.c:\(.*\), and so lies on the program.*/\1/p' stderr | sort)" \
    "2:1: warning: 'with_value' is placed at 0120
3:1: warning: 'without' is placed at 0121
8:1: warning: 'reaching' is placed at 0080"
expect_status 1 sorc asm placed.c -o out.tape -Werror

# The library's variables are in the way only if the program uses the library.
cat >high.c <<'C'
#include <sorcerer.h>
__at(LIBRARY_VARIABLES) char first;
static __at(LIBRARY_VARIABLES + 31) char last;
__at(LIBRARY_VARIABLES - 1) int reaching;
__at(LIBRARY_VARIABLES - 2) int before;
__at(0xF000) unsigned top_of_ram;
__at(0xF080) char top_row[64];
__at(0xF0C0) char mark = '*';
const __at(0xF0C1) char text[] = "HI";
__at(0x7F91) char work_area[0x6F];
int main(void) {
    static __at(0xF070) char inner;
    USE;
    return last + inner;
}
C
expect_status 0 sorc asm high.c -D 'USE=seed_random(1)' -o high.hex
expect_equal "$(sed -n "s/^high.c:\(.*\), and so lies on the library's variables.*/\1/p" stderr | sort -n)" \
    "2:1: warning: 'first' is placed at F060
3:1: warning: 'last' is placed at F07F
4:1: warning: 'reaching' is placed at F05F
12:5: warning: 'inner' is placed at F070"
expect_equal "$(grep -c warning: stderr)" 4
expect_status 0 sorc asm high.c -D USE= -o high.hex
expect_same stderr /dev/null

# A file that lies beside the temporary folder is none of the program's.
touch "$TMPDIR/stray.h"
refuses '#include "../stray.h"\nint main(void) {}\n' 'my game.c:1:2: error: #error cannot find "../stray.h"'
rm "$TMPDIR/stray.h"
refuses '#define NAME "absent.h"\n#include NAME\n' 'my game.c:2:1: error: absent.h'

cat >formats.c <<'C'
#include <stdio.h>
char text[40];
int main(void) {
    printf("100%%f %5.2s %-4ld %02x %zu \"%c", "abc", 1L, 2, sizeof text, 'x');
    puts("50% free"); // printf("%f")
#if 0
    printf("%G", 1.0);
#endif
    printf("%d" " %.2f", 1, 1.0);
    sprintf(text + (1, 2), "%lld %*d %#x %.3d %3c", 1LL, 2, 3, 4, 5, 'x');
}
C
expect_status 0 sorc asm formats.c -o formats.tape
expect_equal "$(sed -n "s/^formats.c:\(.*\): warning: '\(.*\)' will print wrongly.*/\1 \2/p" stderr | paste -sd,)" \
    '9:19 %.2f,10:29 %lld,10:34 %*d,10:38 %#x,10:42 %.3d,10:47 %3c'
echo 'int printf(const char *format, ...) { return *format; } void main(void) { printf("%f"); }' >own.c
expect_status 1 sorc asm formats.c -o out.tape -Werror
expect_status 0 sorc asm own.c -o own.tape
expect_same stderr /dev/null

printf 'int main(void) {\n  int unset;\n  return unset;\n}\n' >doubt.c
expect_status 0 sorc asm doubt.c -o doubt.tape
expect_contains stderr 'doubt.c:3:10: warning:'
expect_contains stderr '[-Wcompiler]'
expect_status 0 sorc asm doubt.c -o doubt.tape -Wno-compiler
expect_same stderr /dev/null
expect_status 1 sorc asm doubt.c -o out.tape -Werror
expect_equal "$(cat out.tape)" old

for number in $(seq 1001); do echo "#include \"$((number + 1)).h\"" >$number.h; done
refuses '#include "1.h"\n' 'more C files and headers than the limit of 1000'
expect_no_litter
