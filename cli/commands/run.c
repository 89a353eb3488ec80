#include "cli/load.h"
#include "cli/machine_setup.h"
#include "common/output.h"
#include "emu/machine/video.h"
#include "emu/session/keys.h"
#include "emu/session/session.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// About half an hour of the Sorcerer's time.
#define DEFAULT_CYCLE_LIMIT INT64_C(4000000000)

enum { SLICE_CYCLES = 200 * FRAME_CYCLES };

static const Option run_options[] = {
    {"headless", .help = "no window, full speed; print the transcript"},
    {"until", 0, "TEXT", .help = "stop when this has been printed or is on the screen"},
    {"cycles", 0, "N", .help = "stop after N T-states; headless, 4000000000 by default",
     .lowest = 1, .highest = INT64_MAX},
    {"screen", .help = "print the final screen instead of the transcript"},
    {"screenshot", 0, "PNG", .help = "save a picture of the final screen"},
    {"dump", 0, "FILE", .help = "save all 64 KB at the end"},
    {"record", 0, "FILE", .help = "record unit 1 to a tape or to audio"},
    {"record2", 0, "FILE", .help = "likewise unit 2"},
    {0},
};

static const char *const record_options[CASSETTE_UNITS] = {"record", "record2"};

// A long run should not end by finding that it may not save.
static bool check_outputs(Context *context, const Arguments *arguments) {
    static const char *const names[] = {"screenshot", "dump", "record", "record2"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const char *path = option_text(arguments, names[i]);
        if (path && !output_is_allowed(context, path)) {
            return false;
        }
    }
    return true;
}

static SessionState run_headless(Session *session, bool prints_transcript) {
    Buffer *transcript = &session->io.transcript;
    const size_t overlap = session->until ? strlen(session->until) : 0;
    SessionState state = SESSION_RUNNING;
    while (state == SESSION_RUNNING && !ferror(stdout)) {
        const size_t printed = transcript->length;
        state = session_run(session, SLICE_CYCLES);
        if (prints_transcript && transcript->length > printed) {
            fwrite(transcript->bytes + printed, 1, transcript->length - printed, stdout);
            fflush(stdout);
        }
        if (transcript->length > overlap) {
            memmove(transcript->bytes, transcript->bytes + transcript->length - overlap, overlap);
            buffer_truncate(transcript, overlap);
        }
    }
    return state;
}

static void save_results(Context *context, const Arguments *arguments, const Session *session) {
    const uint8_t *memory = session->machine.cpu.memory;
    if (option_given(arguments, "screen")) {
        Buffer text = {0};
        video_append_text(&text, memory);
        fputs(buffer_text(&text), stdout);
        buffer_free(&text);
    }
    if (option_given(arguments, "screenshot")) {
        Picture picture = video_picture(memory);
        picture_save(context, option_text(arguments, "screenshot"), &picture);
        picture_free(&picture);
    }
    if (option_given(arguments, "dump")) {
        output_save(context, option_text(arguments, "dump"), memory, ADDRESS_SPACE);
    }
    for (size_t unit = 0; unit < CASSETTE_UNITS; unit++) {
        const char *path = option_text(arguments, record_options[unit]);
        if (path && session->io.recorded[unit].length == 0) {
            report_warning(context, in_file(path), "empty-recording",
                           "nothing was recorded, so the file was not written");
        } else if (path) {
            pack_write_cassette(context, path, &session->io.recorded[unit],
                                session->io.recorded_baud[unit]);
        }
    }
}

static ExitStatus run(Context *context, const Arguments *arguments) {
    const char *until_text = option_text(arguments, "until");
    if (until_text && !*until_text) {
        return usage_error(context, arguments, "--until needs some text");
    }
    Session *session = allocate(1, sizeof *session);
    Firmware firmware;
    ImageList images = {0};
    Buffer until = {0};
    ExitStatus status = EXIT_FAILED;
    if (firmware_load(context, arguments, &firmware) && load_program(context, arguments, &images) &&
        load_machine_inputs(context, arguments, &session->io) &&
        (!until_text || transcript_from_text(context, in_file("--until"), until_text, &until)) &&
        check_outputs(context, arguments) && context->error_count == 0 &&
        session_start(context, session, &firmware.boot, &images)) {
        session->until = until_text ? buffer_text(&until) : NULL;
        session->cycle_limit = (uint64_t)option_number(arguments, "cycles", DEFAULT_CYCLE_LIMIT);
        session->finds_waiting = true;
        const SessionState state = run_headless(session, !option_given(arguments, "screen"));
        save_results(context, arguments, session);
        const bool only_out_of_time =
            state == SESSION_CYCLE_LIMIT && !session->fault.happened && context->error_count == 0;
        session_report(context, session, state);
        status = only_out_of_time ? EXIT_CYCLE_LIMIT : EXIT_DONE;
    }
    session_free(session);
    free(session);
    buffer_free(&until);
    image_list_free(&images);
    firmware_free(&firmware);
    return status;
}

const Command run_command = {
    .name = "run",
    .usage = "[FILE...]",
    .summary = "boot a Sorcerer, load a program and start it",
    .description =
        "Boots the machine, stores the program straight into memory and starts it. FILE\n"
        "may be a source or any file that sorc reads. A headless run ends by itself\n"
        "once the keys are used up and the machine can only wait.",
    .examples = "sorc run hello.asm\n"
                "sorc run --headless game.bas --type 'SAM\\n' --until 'HELLO SAM'\n"
                "sorc run --pac none --tape game.wav --type 'LOG\\n'",
    .options = {run_options, machine_input_options, firmware_options, input_options,
                assembly_options, basic_options},
    .most_operands = ANY_NUMBER,
    .run = run,
};
