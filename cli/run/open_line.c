#include "cli/run/open_line.h"

#include <sys/stat.h>
#include <unistd.h>

static bool messages_join_output(void) {
    struct stat output;
    struct stat messages;
    return fstat(STDOUT_FILENO, &output) == 0 && fstat(STDERR_FILENO, &messages) == 0 &&
           output.st_dev == messages.st_dev && output.st_ino == messages.st_ino;
}

static void close_line(Run *run) {
    if (run->line_is_open) {
        putchar('\n');
        run->line_is_open = false;
    }
}

static void pass_message(void *target, const char *message) {
    const LineGuard *guard = target;
    if (messages_join_output()) {
        close_line(guard->run);
    }
    guard->sink(guard->sink_target, message);
}

void line_guard_begin(LineGuard *guard, Run *run) {
    Context *context = run->context;
    *guard = (LineGuard){run, context->sink, context->sink_target};
    context->sink = pass_message;
    context->sink_target = guard;
}

void line_guard_end(const LineGuard *guard) {
    Run *run = guard->run;
    run->context->sink = guard->sink;
    run->context->sink_target = guard->sink_target;
    if (run->line_is_open && isatty(STDOUT_FILENO)) {
        close_line(run);
    }
}
