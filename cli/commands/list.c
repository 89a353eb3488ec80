#include "basic/stored/list.h"
#include "asm/disassembler/disassemble.h"
#include "cli/firmware_symbols.h"
#include "cli/load.h"
#include "common/charset.h"
#include "common/output.h"

static const Option list_options[] = {
    {OPTION_OUTPUT, 'o', "OUT", .help = "write to this file instead of standard output"},
    {OPTION_UNICODE, .help = "show BASIC's standard graphics as their Unicode shapes"},
    {0},
};

static void list_commands(Buffer *text, const Image *batch) {
    const uint32_t end = image_extent(batch).end;
    for (uint32_t at = 0; at < end; at++) {
        if (batch->memory[at] == '\r') {
            buffer_append_byte(text, '\n');
        } else {
            append_code(text, batch->memory[at]);
        }
    }
}

static void list_machine_code(Context *context, Buffer *text, const Image *image) {
    Image *firmware = firmware_symbols(context);
    disassemble_image(image, firmware ? &firmware->symbols : NULL, text);
    image_free(firmware);
}

static ExitStatus run(Context *context, const Arguments *arguments) {
    ImageList images = {0};
    Buffer text = {0};
    if (load_program(context, arguments, &images)) {
        const Image *image = images.items[0];
        const BasicListOptions options = {.unicode = option_given(arguments, OPTION_UNICODE)};
        if (image->kind == IMAGE_BASIC) {
            basic_list(&text, image, &options);
        } else if (image->kind == IMAGE_BATCH) {
            list_commands(&text, image);
        } else {
            list_machine_code(context, &text, image);
        }
        const char *path = option_text(arguments, OPTION_OUTPUT);
        output_save(context, path ? path : "-", text.bytes, text.length);
    }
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
        "turns what it prints back into the same bytes.",
    .examples = "sorc list game.tape > game.bas\n"
                "sorc list --file CHESS side-a.wav -o chess.asm",
    .options = {list_options, input_options, assembly_options},
    .fewest_operands = 1,
    .most_operands = 1,
    .run = run,
};
