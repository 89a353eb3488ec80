#include "emu/host/pace.h"

#include "common/clock.h"
#include "common/sorcerer.h"

#define LONGEST_LATENESS 0.25
#define SAMPLE_SECONDS 0.5

static void measure(Pace *pace, uint64_t cycles, double now) {
    const double elapsed = now - pace->sample_start;
    pace->sample_cycles += cycles;
    if (elapsed >= SAMPLE_SECONDS) {
        pace->speed = pace->sample_start > 0 ? (double)pace->sample_cycles / CPU_HZ / elapsed : 0;
        pace->sample_start = now;
        pace->sample_cycles = 0;
    }
}

double pace_advance(Pace *pace, uint64_t cycles) {
    const double now = clock_now();
    measure(pace, cycles, now);
    if (now - pace->due > LONGEST_LATENESS) {
        pace->due = now;
    }
    pace->due += (double)cycles / CPU_HZ;
    return pace->due > now ? pace->due - now : 0;
}

void pace_skip(Pace *pace, uint64_t cycles) {
    pace->due = clock_now();
    measure(pace, cycles, pace->due);
}
