// The commands of a batch tape as text, one a line.
#include "common/files/file.h"
#include "common/text/charset.h"
#include "pack/format.h"
#include "pack/tape/layout.h"

#include <ctype.h>
#include <string.h>

static bool is_command(const PackLine *line) {
    static const char words[] = "DU DUMP EN ENTER MO MOVE GO SE SET SA SAVE LO LOAD LOG LOADG "
                                "FI FILES CR CREATE LI LIST BA BATCH OV OVER TE TEST PP";
    const size_t length = strcspn(line->text, " \t\n");
    // In assembly, SET has a comma, and a label may be spelled like a command.
    return pack_word_is_among(line->text, length, words) &&
           !memchr(line->text, ',', line->length) && !memchr(line->text, ';', line->length);
}

static PackMatch recognize_commands(const PackInput *input) {
    const char *target = input->options->format;
    if (input->is_text && target && pack_format_named(target) == &batch_format &&
        !pack_has_source_extension(input->path)) {
        return MATCH_SURE;
    }
    PackLine line = {0};
    while (pack_input_next_line(input, &line)) {
        if (!is_command(&line)) {
            return MATCH_NONE;
        }
    }
    return line.length || line.where.line > 1 ? MATCH_LIKELY : MATCH_NONE;
}

// Folds to capitals as the Monitor's line input does, since version 1.0 knows no others.
static bool append_command(Context *context, const PackLine *line, Buffer *commands) {
    const size_t start = commands->length;
    for (size_t at = 0; at < line->length; at++) {
        uint8_t code = line->text[at] == '\t' ? ' ' : (uint8_t)line->text[at];
        if (parse_escape(line->text + at, &code) && code != BATCH_COMMAND_END) {
            at += ESCAPE_LENGTH - 1;
        } else if (code < ' ' || code > '~') {
            return report_error(context, pack_line_location(line, at),
                                "a Monitor command cannot hold this character");
        } else {
            code = (uint8_t)toupper(code);
        }
        if (commands->length - start == BATCH_COMMAND_LIMIT) {
            return report_error(context, pack_line_location(line, at),
                                "a Monitor command is at most %d characters", BATCH_COMMAND_LIMIT);
        }
        buffer_append_byte(commands, code);
    }
    buffer_append_byte(commands, BATCH_COMMAND_END);
    return commands->length <= BATCH_SIZE_LIMIT ||
           report_error(context, line->where, "the commands pass the limit of %d bytes",
                        BATCH_SIZE_LIMIT);
}

static Image *read_commands(const PackInput *input) {
    Buffer commands = {0};
    bool ok = input->is_text || report_error(input->context, in_file(input->path),
                                             "not Monitor commands: the file is not text");
    for (PackLine line = {0}; ok && pack_input_next_line(input, &line);) {
        ok = append_command(input->context, &line, &commands);
    }
    Image *image = ok ? image_new(IMAGE_BATCH, input->path) : NULL;
    if (image) {
        image_put(image, 0, commands.bytes, commands.length);
    }
    buffer_free(&commands);
    return image;
}

static bool encode_commands(__attribute__((unused)) const PackOutput *output, const Image *image,
                            Buffer *bytes) {
    const uint32_t end = image_extent(image).end;
    for (uint32_t at = 0; at < end; at++) {
        const uint8_t code = image->memory[at];
        if (code == BATCH_COMMAND_END) {
            buffer_append_byte(bytes, '\n');
        } else if (code >= 'a' && code <= '{') {
            append_escape(bytes, code);
        } else {
            append_code(bytes, code);
        }
    }
    return true;
}

const PackFormat commands_format = {
    .names = "commands",
    .extensions = "cmds txt",
    .title = "a text file of Monitor commands",
    .kinds = PACK_KIND(IMAGE_BATCH),
    .recognize = recognize_commands,
    .read = read_commands,
    .encode = encode_commands,
};
