// The host's time.
#ifndef COMMON_CLOCK_H
#define COMMON_CLOCK_H

#include <time.h>

// In seconds from some fixed moment.
static inline double clock_now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

// A signal ends it early.
static inline void clock_sleep(double seconds) {
    if (seconds > 0) {
        const time_t whole = (time_t)seconds;
        nanosleep(&(struct timespec){whole, (long)((seconds - (double)whole) * 1e9)}, NULL);
    }
}

#endif
