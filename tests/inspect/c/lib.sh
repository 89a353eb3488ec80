# Sourced by the tests that look into a C program. It writes ships.c.
source "$(dirname "${BASH_SOURCE[0]}")/../../support/lib.sh"
need_program sdcc

cat >ships.c <<'C'
#include <stdio.h>
#include <stdint.h>

struct ship { int8_t x; unsigned y; signed int lives : 3; unsigned shield : 7; };
struct ship ships[2] = {{-3, 40000, -2, 100}, {5, 6, 1, 0}};
int score = -2;
static uint8_t level = 200;
long distance = -100000;
float speed = 1.5;
char name[8] = "ACE";
char *cursor = name;
int grid[2][3];

int depth(int count, int unused, int more) {
    static int calls;
    calls++;
    if (count > 0) {
        more = depth(count - 1, unused, more) + 1;
    }
    return more;
}

void add(int points) {
    if (points < 0) {
        points = 0;
    }
    score += points;
}

int main(void) {
    for (uint8_t i = 0; i < 3; i++) {
        add(i + level);
        printf("%d\n", score);
    }
    grid[1][2] = depth(2, 0, 7);
    return 0;
}
C
