#include "cli/run/line_guard.h"

#include <unistd.h>

static bool messages_join_output(void) {
    return identities_match(identity_of_descriptor(STDOUT_FILENO),
                            identity_of_descriptor(STDERR_FILENO));
}

static void close_line(Run *run) {
    if (run->line_is_open) {
        putchar('\n');
        run->line_is_open = false;
    }
}

static void pass_message(void *target, const Diagnostic *diagnostic) {
    const LineGuard *guard = target;
    if (messages_join_output()) {
        close_line(guard->run);
    }
    diagnostic_send(guard->sink, diagnostic);
}

void line_guard_begin(LineGuard *guard, Run *run) {
    Context *context = run->context;
    *guard = (LineGuard){run, context->sink};
    context->sink = (DiagnosticSink){pass_message, guard};
}

void line_guard_end(const LineGuard *guard) {
    Run *run = guard->run;
    run->context->sink = guard->sink;
    if (run->line_is_open && isatty(STDOUT_FILENO)) {
        close_line(run);
    }
}
