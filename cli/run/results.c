#include "cli/run/results.h"

#include "common/output.h"
#include "emu/machine/video.h"

#include <stdio.h>

static bool check_distinct(Context *context, const Arguments *arguments) {
    static const char *const names[] = {"screenshot", "dump",     "record", "record2",
                                        "printer",    "audio",    "serial", "serial-out",
                                        "trace",      "callgrind"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const char *path = option_text(arguments, names[i]);
        for (size_t earlier = 0; path && earlier < i; earlier++) {
            const char *other = option_text(arguments, names[earlier]);
            if (other && outputs_clash(path, other)) {
                return report_error(context, in_file(path), "--%s and --%s name the same file",
                                    names[earlier], names[i]);
            }
        }
    }
    return true;
}

bool check_results(Context *context, const Arguments *arguments) {
    static const char *const names[] = {"screenshot", "dump", "trace", "callgrind"};
    bool ok = check_distinct(context, arguments);
    for (size_t i = 0; ok && i < COUNT_OF(names); i++) {
        const char *path = option_text(arguments, names[i]);
        ok = !path || output_check(context, path);
    }
    return ok;
}

void save_results(Context *context, const Arguments *arguments, const Machine *machine) {
    const uint8_t *memory = machine->cpu.memory;
    if (option_given(arguments, "screenshot")) {
        Picture picture = video_picture(memory);
        picture_save(context, option_text(arguments, "screenshot"), &picture);
        picture_free(&picture);
    }
    if (option_given(arguments, "dump")) {
        output_save(context, option_text(arguments, "dump"), memory, ADDRESS_SPACE);
    }
    if (option_given(arguments, "screen")) {
        Buffer text = {0};
        video_append_text(&text, memory);
        fputs(buffer_text(&text), stdout);
        buffer_free(&text);
    }
}
