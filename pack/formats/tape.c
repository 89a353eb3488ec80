// A tape as the bytes that pass through the UART. The variants differ only in what they write.
#include "common/files/output.h"
#include "pack/audio/sound_file.h"
#include "pack/tape/scan.h"

#include <string.h>

// How far into a file its first header may lie, for it to be known as a tape by content alone.
enum { RECOGNITION_REACH = 8192, NOISE_LIMIT = 32 };

static PackMatch recognize_tape(const PackInput *input) {
    const Tape tape = {.bytes = input->content};
    TapeFileStart file_start;
    // Every source file is tested here too, so one with no leader is turned away early.
    const bool possible =
        memchr(tape.bytes.bytes, 0, tape.bytes.length) || tape.bytes.bytes[0] == ARRAY_MARK;
    if (!possible || !tape_find_file_start(&tape, 0, RECOGNITION_REACH, &file_start)) {
        return MATCH_NONE;
    }
    const size_t noise = tape_count_data(&tape, 0, file_start.position);
    if (file_start.checks) {
        return noise <= NOISE_LIMIT ? MATCH_SURE : MATCH_LIKELY;
    }
    const size_t leader_end = file_start.kind == TAPE_FILE_ARRAY ? 0 : 1;
    return noise <= leader_end && file_start.kind != TAPE_FILE_HEADERLESS ? MATCH_LIKELY
                                                                          : MATCH_NONE;
}

static bool play_tape(const PackInput *input, Tape *tape) {
    buffer_append(&tape->bytes, input->content.bytes, input->content.length);
    return true;
}

static bool write_bytes(const PackOutput *output, const TapeLayout *layout) {
    static const uint8_t lead_in[LEAD_IN_ZEROS];
    Buffer own = {0};
    Buffer *tape = output->options->tape ? output->options->tape : &own;
    for (size_t i = 0; i < layout->starts.count; i++) {
        const size_t start = layout->starts.items[i];
        buffer_append(tape, lead_in, sizeof lead_in);
        buffer_append(tape, buffer_text(&layout->bytes) + start,
                      tape_layout_run_end(layout, i) - start);
    }
    const bool ok =
        tape != &own || output_save(output->context, output->path, buffer_text(&own), own.length);
    buffer_free(&own);
    return ok;
}

bool pack_writes_audio(const PackFormat *format, const char *path) {
    const bool is_kind_of_tape = format->save == pack_save_tape || format == &pac_object_format;
    return format == &audio_format ||
           (is_kind_of_tape && format != &tape_format && sound_is_output_name(path));
}

bool pack_save_tape(const PackOutput *output, const ImageList *images) {
    if (pack_writes_audio(output->format, output->path)) {
        return audio_format.save(output, images);
    }
    TapeLayout layout = {0};
    const bool ok = tape_lay_out(output, images, &layout) && write_bytes(output, &layout);
    tape_layout_free(&layout);
    return ok;
}

const PackFormat tape_format = {
    .names = "tape",
    .extensions = "tape srr",
    .title = "a tape",
    .kinds = TAPE_KINDS,
    .holds = TAPE_HOLDS,
    .recognize = recognize_tape,
    .play = play_tape,
    .save = pack_save_tape,
};

const PackFormat processor_technology_format = {
    .names = "pt processor-technology sol",
    .extensions = "",
    .title = "a Processor Technology tape",
    .kinds = PROGRAM_KINDS,
    .holds = TAPE_HOLDS,
    .save = pack_save_tape,
};

const PackFormat batch_format = {
    .names = "batch",
    .extensions = "",
    .title = "a batch tape",
    .kinds = TAPE_KINDS,
    .holds = TAPE_HOLDS,
    .save = pack_save_tape,
};

const PackFormat array_format = {
    .names = "array",
    .extensions = "",
    .title = "an array tape",
    .kinds = PACK_KIND(IMAGE_ARRAY),
    .holds = HOLDS_TAPE,
    .has_fixed_start = true,
    .save = pack_save_tape,
};
