// The passes. state.h says why there is most often only one.
#include "asm/assembler.h"

#include "asm/dialects/dialects.h"
#include "asm/directives/directives.h"
#include "asm/encoding/encoding.h"
#include "asm/messages.h"
#include "asm/output/output.h"
#include "asm/statements/statements.h"
#include "asm/symbols/symbols.h"
#include "common/text/text.h"

#include <stdlib.h>
#include <string.h>

enum { MAIN_FILE, COMMAND_LINE_FILE, PASS_STEPS = 10000 };

static void free_pass(Assembler *as) {
    AsmPass *pass = &as->pass;
    asm_forget_macros(as);
    void *const lists[] = {
        pass->callers.items,      pass->message_callers.items, pass->definitions.items,
        pass->pendings.items,     pass->inexact_uses.items,    pass->lone_labels.items,
        pass->fixups.items,       pass->guesses.items,         pass->conditionals.items,
        pass->blocks.items,       pass->renames.items,         pass->macro_names.items,
        pass->reservations.items, pass->listed_lines.items,    pass->references.items,
        pass->patches.items,
    };
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        free(lists[i]);
    }
    held_free(&pass->messages);
    arena_free(&pass->arena);
    arena_free(&pass->trees);
    image_free(pass->image);
    *pass = (AsmPass){0};
}

static void read_file(Assembler *as, uint32_t file) {
    if (asm_enter_file(as, file, NO_CALLER)) {
        while (asm_next_statement(as)) {
            asm_assemble_statement(as);
        }
    }
}

// Sizes the source map from the text's length. Growing it by doubling would copy the spans, and
// touch twice the memory.
static void make_room_for_spans(Assembler *as) {
    enum { SHORT_LINE = 16 };
    const size_t lines = as->files.items[MAIN_FILE].content.length / SHORT_LINE;
    SourceMap *map = &as->pass.image->map;
    map->spans.items =
        grow_array(NULL, &map->spans.capacity, lines < ADDRESS_SPACE ? lines : ADDRESS_SPACE,
                   sizeof(SourceSpan));
}

static void run_pass(Assembler *as) {
    free_pass(as);
    as->pass_number++;
    as->steps += PASS_STEPS;
    as->is_finishing = false;
    as->site = (AsmSite){.caller = NO_CALLER};
    as->pass.image = image_new(IMAGE_CODE, as->files.items[MAIN_FILE].path);
    make_room_for_spans(as);
    as->parser.warned_of_octal = false;
    asm_begin_dialect(as, MAIN_FILE);
    asm_begin_sections(as);

    if (as->options->definition_count > 0) {
        read_file(as, COMMAND_LINE_FILE);
    }
    read_file(as, MAIN_FILE);

    as->is_finishing = true;
    asm_finish_structure(as);
    asm_finish_glyph(as);
    asm_finish_scopes(as);
    asm_finish_sections(as);
    asm_check_inexact_uses(as);
    if (!as->is_refused) {
        asm_finish_values(as);
    }
    if (as->pass.must_repeat && as->pass_number == ASM_PASS_LIMIT) {
        as->site = (AsmSite){.caller = NO_CALLER};
        asm_report_fatal_error(as, 0, "the source has not settled within the limit of %d passes",
                               ASM_PASS_LIMIT);
    }
}

// The caller's definitions become a small source of EQU lines, which is read before the main one.
static void add_command_line(Assembler *as) {
    Buffer text = {0};
    for (size_t i = 0; i < as->options->definition_count; i++) {
        const char *definition = as->options->definitions[i];
        const size_t length = strcspn(definition, "=");
        buffer_printf(&text, "%.*s EQU %s\n", (int)length, definition,
                      definition[length] ? definition + length + 1 : "1");
    }
    asm_add_text_file(as, "<command line>", &text);
}

// Takes over `text`.
static Image *assemble(Context *context, const char *path, Buffer *text,
                       const AsmOptions *options) {
    Assembler *as = allocate(1, sizeof *as);
    as->context = context;
    as->options = options;
    asm_parser_init(&as->parser, &as->names, &as->pass.trees);
    asm_add_register_keywords(&as->names);
    asm_add_instruction_keywords(&as->names);
    asm_add_intel_keywords(&as->names);
    asm_add_directive_keywords(&as->names);
    asm_add_text_file(as, path, text);
    if (options->definition_count > 0) {
        add_command_line(as);
    }

    do {
        run_pass(as);
    } while (as->pass.must_repeat && !as->is_refused);

    const uint32_t earlier_errors = context->error_count;
    asm_finish_image(as);
    asm_try_other_dialects(as);
    asm_report_messages(as);
    if (options->outline) {
        asm_fill_outline(as, options->outline);
    }
    Image *image = NULL;
    if (context->error_count == earlier_errors) {
        asm_export_symbols(as, &as->pass.image->symbols);
        if (options->listing) {
            asm_write_listing(as, options->listing);
        }
        image = as->pass.image;
        as->pass.image = NULL;
    }

    free_pass(as);
    asm_free_files(as);
    asm_parser_free(&as->parser);
    asm_names_free(&as->names);
    buffer_free(&as->scratch);
    free(as->sections.items);
    free(as->discarded_bytes);
    free(as);
    return image;
}

Image *asm_assemble_text(Context *context, const char *path, const Buffer *text,
                         const AsmOptions *options) {
    Buffer copy = {0};
    buffer_append(&copy, text->bytes, text->length);
    return assemble(context, path, &copy, options);
}

Image *asm_assemble_file(Context *context, const char *path, const AsmOptions *options) {
    Buffer text = {0};
    if (!text_read(context, path, &text)) {
        buffer_free(&text);
        return NULL;
    }
    return assemble(context, path, &text, options);
}
