#include "cli/progress.h"

#include "common/clock.h"
#include "common/files/file.h"
#include "common/text/charset.h"

#include <stdio.h>
#include <unistd.h>

enum { BAR_WIDTH = 24, NAME_WIDTH = 32, QUIET_MILLISECONDS = 150, REDRAW_MILLISECONDS = 100 };

static int64_t milliseconds(void) {
    return (int64_t)(clock_now() * 1000);
}

static void draw(const char *path, double fraction) {
    Buffer line = {0};
    for (const char *at = path_name(path); *at && line.length < NAME_WIDTH; at++) {
        append_code(&line, (uint8_t)*at);
    }
    const size_t filled = (size_t)(fraction * BAR_WIDTH);
    buffer_append_text(&line, " [");
    buffer_append_repeated(&line, '#', filled);
    buffer_append_repeated(&line, '.', BAR_WIDTH - filled);
    fprintf(stderr, "\r%s] %2d%%", buffer_text(&line), (int)(fraction * 100));
    buffer_free(&line);
}

// Short work shows nothing.
static void show_progress(const char *path, double fraction) {
    static int64_t next_drawing;
    static bool drawn;
    if (fraction >= 1) {
        fputs(drawn ? "\r\033[K" : "", stderr);
        drawn = false;
        next_drawing = 0;
    } else if (!next_drawing) {
        next_drawing = milliseconds() + QUIET_MILLISECONDS;
    } else if (milliseconds() >= next_drawing) {
        next_drawing = milliseconds() + REDRAW_MILLISECONDS;
        drawn = true;
        draw(path, fraction);
    }
}

PackProgress *progress_for_terminal(void) {
    return isatty(STDERR_FILENO) ? show_progress : NULL;
}
