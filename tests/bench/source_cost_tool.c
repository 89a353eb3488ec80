// source_cost_tool BASIC ASSEMBLY: prints the nanoseconds of CPU time that a byte of each source
// costs to build, at best. A BASIC program is too small to time as a whole process, since starting
// one takes longer. The two take turns, so that other work disturbs them alike.
#include "asm/assembler.h"
#include "basic/compile.h"
#include "common/diagnostics/diagnostic_text.h"
#include "common/text/text.h"

#include <math.h>
#include <stdio.h>
#include <time.h>

enum { ROUNDS = 400 };

static double nanoseconds(void) {
    struct timespec time;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return (double)time.tv_sec * 1e9 + (double)time.tv_nsec;
}

// Negative if the source has errors.
static double cost_per_byte(const Buffer *text, bool is_basic) {
    Buffer messages = {0};
    Context context = {.sink = sink_into_text(&messages)};
    const double start = nanoseconds();
    Image *image = is_basic ? basic_compile(&context, "a", text, &(BasicOptions){.check = true})
                            : asm_assemble_text(&context, "a", text, &(AsmOptions){0});
    const double cost = image ? (nanoseconds() - start) / (double)text->length : -1;
    image_free(image);
    context_free(&context);
    buffer_free(&messages);
    return cost;
}

int main(int argc, char **argv) {
    Context context = {0};
    Buffer basic = {0};
    Buffer assembly = {0};
    double basic_cost = INFINITY;
    double assembly_cost = INFINITY;
    const bool read = argc == 3 && text_read(&context, argv[1], &basic) &&
                      text_read(&context, argv[2], &assembly);
    for (int round = 0; read && round < ROUNDS; round++) {
        basic_cost = fmin(basic_cost, cost_per_byte(&basic, true));
        assembly_cost = fmin(assembly_cost, cost_per_byte(&assembly, false));
    }
    buffer_free(&basic);
    buffer_free(&assembly);
    context_free(&context);
    if (!read || basic_cost < 0 || assembly_cost < 0) {
        fputs("usage: source_cost_tool BASIC ASSEMBLY, both free of errors\n", stderr);
        return 1;
    }
    printf("%.3f %.3f\n", basic_cost, assembly_cost);
    return 0;
}
