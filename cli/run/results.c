#include "cli/run/results.h"

#include "common/files/output.h"
#include "emu/machine/video.h"

#include <stdio.h>

static bool check_distinct(Context *context, const Arguments *arguments) {
    static const OptionId names[] = {
        OPTION_SCREENSHOT, OPTION_DUMP,   OPTION_RECORD,     OPTION_RECORD2, OPTION_PRINTER,
        OPTION_AUDIO,      OPTION_SERIAL, OPTION_SERIAL_OUT, OPTION_TRACE,   OPTION_CALLGRIND};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const char *path = option_text(arguments, names[i]);
        for (size_t earlier = 0; path && earlier < i; earlier++) {
            const char *other = option_text(arguments, names[earlier]);
            if (other && outputs_clash(path, other)) {
                return report_error(context, in_file(path), "--%s and --%s name the same file",
                                    option_name(names[earlier]), option_name(names[i]));
            }
        }
    }
    return true;
}

bool run_results_check(Context *context, const Arguments *arguments) {
    static const OptionId names[] = {OPTION_SCREENSHOT, OPTION_DUMP, OPTION_TRACE,
                                     OPTION_CALLGRIND};
    bool ok = check_distinct(context, arguments);
    for (size_t i = 0; ok && i < COUNT_OF(names); i++) {
        const char *path = option_text(arguments, names[i]);
        ok = !path || output_check(context, path);
    }
    return ok;
}

void run_results_save(Context *context, const Arguments *arguments, const Machine *machine) {
    const uint8_t *memory = machine->cpu.memory;
    if (option_given(arguments, OPTION_SCREENSHOT)) {
        Picture picture = video_picture(memory);
        picture_save(context, option_text(arguments, OPTION_SCREENSHOT), &picture);
        picture_free(&picture);
    }
    if (option_given(arguments, OPTION_DUMP)) {
        output_save(context, option_text(arguments, OPTION_DUMP), memory, ADDRESS_SPACE);
    }
    if (option_given(arguments, OPTION_SCREEN)) {
        Buffer text = {0};
        video_append_text(&text, memory);
        fputs(buffer_text(&text), stdout);
        buffer_free(&text);
    }
}

void run_results_warn_of_unread(const Run *run, const Arguments *arguments) {
    static const OptionId tape_options[CASSETTE_UNITS] = {OPTION_TAPE, OPTION_TAPE2};
    const Session *session = run->session;
    for (size_t unit = 0; unit < CASSETTE_UNITS; unit++) {
        // With no option, the unit may hold the rest of the program's own tape.
        const char *path = option_text(arguments, tape_options[unit]);
        if (path && !session->machine.uart.tape_positions[unit]) {
            report_warning(run->context, in_file(path), WARNING_IGNORED_INPUT,
                           "this tape was never played in unit %zu", unit + 1);
        }
    }
    const char *serial = option_text(arguments, OPTION_SERIAL_IN);
    if (serial && session->io.serial_in.length && !run->devices.serial.was_read) {
        report_warning(run->context, in_file(serial), WARNING_IGNORED_INPUT,
                       "the program never read this from the serial line");
    }
}

void run_results_report_exit(Context *context, const Session *session) {
    const Image *program = session->program;
    if (!program || !is_compiled(&program->map.compiled)) {
        return;
    }
    const uint16_t address = program->map.compiled.exit_status;
    const uint16_t status = machine_word(&session->machine, address);
    if (status && (status ^ machine_word(&session->machine, address + 2)) == UINT16_MAX) {
        emit_error(context, in_file(program->origin), "the program ended with status %d",
                   (int16_t)status);
    }
}
