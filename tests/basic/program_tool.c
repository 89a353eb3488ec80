// program_tool SEED LINES: writes a BASIC program with no faults, full of jumps, remarks and DATA.
// Its jumps go only forward, so it always ends, and it prints the way that it took.
#include "tests/support/random.h"

#include <stdio.h>
#include <stdlib.h>

enum { STEP = 10, JUMP_REACH = 6 };

static void write_line(Random *random, uint32_t line, uint32_t count) {
    const uint32_t ahead = (line + 1 + random_below(random, JUMP_REACH)) * STEP;
    const uint32_t subroutine = (count + JUMP_REACH + 2 + random_below(random, 2)) * STEP;
    const uint32_t anywhere = (1 + random_below(random, count)) * STEP;
    const uint32_t small = random_below(random, 9);
    printf("%u ", line * STEP);
    switch (random_below(random, 14)) {
    case 0:
        printf("REM GOTO %u: NOTHING HAPPENS HERE\n", ahead);
        break;
    case 1:
        printf("IF T AND %u THEN %u\n", small, ahead);
        break;
    case 2:
        printf("IF T > %u OR S = 1 THEN PRINT \"IF %u\"; : GOTO %u\n", small * 9, line, ahead);
        break;
    case 3:
        printf("ON T AND 3 GOTO %u, %u : PRINT \"ON\";\n", ahead, (line + 1) * STEP);
        break;
    case 4:
        printf("GOSUB %u : REM A CALL\n", subroutine);
        break;
    case 5:
        printf("ON (T AND 1) + 1 GOSUB %u, %u\n", subroutine, subroutine);
        break;
    case 6:
        printf("DATA ITEM %u , \"A : B\"\n", line);
        break;
    case 7:
        printf("RESTORE %u : READ A$ : PRINT A$; \"|\"\n", anywhere);
        break;
    case 8:
        printf("PRINT \"OPEN : %u \n", line);
        break;
    case 9:
        printf("FOR I = 1 TO %u : T = T + I : NEXT I\n", small);
        break;
    case 10:
        printf("IF T < %u THEN REM PRINT\n", small * 20);
        break;
    case 11:
        printf("S = T OR S : S = INT(SQR(S)) : PRINT S; T\n");
        break;
    default:
        printf("T = (T * 7 + %u) AND 127 : PRINT T;\n", line);
    }
}

int main(int argc, char **argv) {
    if (argc != 3) {
        fputs("usage: program_tool SEED LINES\n", stderr);
        return 2;
    }
    Random random = {strtoull(argv[1], NULL, 10)};
    const uint32_t count = (uint32_t)strtoul(argv[2], NULL, 10);
    uint32_t line = 1;
    for (; line <= count; line++) {
        write_line(&random, line, count);
    }
    for (; line <= count + JUMP_REACH; line++) {
        printf("%u REM\n", line * STEP);
    }
    printf("%u PRINT \"FINISHED\" : END : DATA LAST\n", line * STEP);
    printf("%u T = T + 3\n", (line + 1) * STEP);
    printf("%u PRINT \"SUB\"; : RETURN\n", (line + 2) * STEP);
    return 0;
}
