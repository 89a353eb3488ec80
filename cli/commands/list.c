#include "cli/disk_files.h"
#include "cli/ignored_options.h"
#include "cli/program_options.h"
#include "common/files/output.h"
#include "common/text/number.h"
#include "load/source_text.h"

#include <stdlib.h>
#include <string.h>

// FIRST-LAST, or one address.
static bool parse_range(const char *text, Segment *range) {
    const size_t length = strcspn(text, "-");
    const char *second = text[length] ? text + length + 1 : text;
    int64_t first = 0;
    int64_t last = 0;
    const bool ok = parse_number(text, length, &first) &&
                    parse_number(second, strlen(second), &last) && first <= last &&
                    last < ADDRESS_SPACE;
    *range = (Segment){(uint32_t)first, (uint32_t)last + 1};
    return ok;
}

static char *refuse_range(const char *text) {
    return parse_range(text, &(Segment){0}) ? NULL
                                            : copy_string("addresses in order, as 200h-27Fh");
}

static const Option list_options[] = {
    {OPTION_OUTPUT, 'o', "OUT", .help = "write to this file instead of standard output",
     .writes = "text bas entry commands"},
    {OPTION_UNICODE, .help = "show BASIC's standard graphics as their Unicode shapes",
     .needs = NEED_BASIC},
    {OPTION_ENTRY, 0, "ADDRESS", .help = "code begins here too", .highest = 0xFFFF,
     .needs = NEED_STARTABLE, .repeats = true},
    {OPTION_DATA, 0, "FIRST-LAST", .help = "these bytes are data", .refuse = refuse_range,
     .needs = NEED_STARTABLE, .repeats = true},
    {0},
};

static bool read_guide(Context *context, const Arguments *arguments, const Image *image,
                       DisassemblyGuide *guide) {
    guide->symbols = option_given(arguments, OPTION_SYMBOLS) ? &image->symbols : NULL;
    const char *text = NULL;
    for (size_t cursor = 0; (text = option_next(arguments, OPTION_DATA, &cursor));) {
        Segment range = {0};
        parse_range(text, &range);
        const Segment extent = image_extent(image);
        if (image->kind != IMAGE_BASIC &&
            (range.end <= extent.start || range.start >= extent.end)) {
            return report_error(context, in_file(image->origin),
                                "--data %s lies outside the program", text);
        }
        LIST_APPEND(&guide->data, range);
    }
    for (size_t cursor = 0; (text = option_next(arguments, OPTION_ENTRY, &cursor));) {
        int64_t address = 0;
        parse_number(text, strlen(text), &address);
        if (image->kind != IMAGE_BASIC && !image_has(image, (uint16_t)address)) {
            return report_error(context, in_file(image->origin),
                                "--entry %s lies outside the program", text);
        }
        LIST_APPEND(&guide->entries, (uint16_t)address);
    }
    return true;
}

static ExitStatus run(Context *context, const Arguments *arguments) {
    ImageList images = {0};
    Buffer text = {0};
    LoadRequest request = options_to_request(arguments);
    DisassemblyGuide guide = {0};
    const bool is_disk = list_if_disk(context, &request, &text);
    const bool is_program = !is_disk && load_program(context, &request, &images) &&
                            read_guide(context, arguments, images.items[0], &guide);
    if (is_program) {
        load_append_source_text(context, &text, images.items[0],
                                option_given(arguments, OPTION_UNICODE), &guide);
        const bool is_basic = images.items[0]->kind == IMAGE_BASIC;
        needs_meet(request.met, NEEDS_OF_ENTRY | (is_basic ? NEED_BASIC : NEED_STARTABLE));
    }
    if ((is_program || (is_disk && context->error_count == 0)) &&
        options_check_ignored(context, arguments)) {
        const char *path = option_text(arguments, OPTION_OUTPUT);
        output_save(context, path ? path : "-", text.bytes, text.length);
    }
    load_request_free(&request);
    free(guide.entries.items);
    free(guide.data.items);
    buffer_free(&text);
    image_list_free(&images);
    return EXIT_DONE;
}

const Command list_command = {
    .name = "list",
    .usage = "FILE",
    .summary = "turn a stored program back into source",
    .description =
        "Prints BASIC as text, and machine code as assembly. 'sorc basic' or 'sorc asm'\n"
        "turns what it prints back into the same bytes. It also prints the text of a\n"
        "Development Pac tape, a Word Processor file or a BASIC data tape. Of a disk it\n"
        "prints the directory, or the program or text that --file picks.",
    .examples = "sorc list game.tape > game.bas\n"
                "sorc list --file CHESS side-a.wav -o chess.asm",
    .options = {list_options, input_options, assembly_options, symbol_options},
    .fewest_operands = 1,
    .most_operands = 1,
    .run = run,
};
