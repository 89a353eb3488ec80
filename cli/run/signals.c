#include "cli/run/signals.h"

#include <stdio.h>

// An output that blocks for ever must not make the run impossible to interrupt.
enum { MOST_INTERRUPTS = 5 };

static volatile sig_atomic_t received, interrupts;
static Display *guarded;

static void handle(int number, void (*handler)(int)) {
    // Without SA_RESTART, a write to a stalled pipe gives up.
    sigaction(number, &(struct sigaction){.sa_handler = handler}, NULL);
}

static void die_of(int number) {
    handle(number, SIG_DFL);
    raise(number);
}

static void note_signal(int number) {
    if (!received) {
        received = number;
    }
    if (number == SIGINT && ++interrupts == MOST_INTERRUPTS) {
        die_of(number);
    }
}

const volatile sig_atomic_t *signals_hold_off(void) {
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE};
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        // One that is ignored, as under nohup, stays so.
        struct sigaction before;
        if (sigaction(numbers[i], NULL, &before) == 0 && before.sa_handler != SIG_IGN) {
            handle(numbers[i], note_signal);
        }
    }
    return &received;
}

static void crash(int number) {
    guarded->yield(guarded); // NOLINT(bugprone-signal-handler): there is nothing left to lose
    die_of(number);
}

void signals_guard_terminal(Display *terminal) {
    static const int numbers[] = {SIGABRT, SIGSEGV, SIGBUS,  SIGFPE, SIGILL,
                                  SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU};
    guarded = terminal;
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        handle(numbers[i], terminal ? crash : SIG_DFL);
    }
}

void signals_obey(void) {
    if (received) {
        fflush(stdout);
        die_of(received);
    }
}
