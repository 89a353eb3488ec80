// The passes. state.h says why there is most often only one.
#include "asm/assembler.h"

#include "asm/dialects/intel.h"
#include "asm/directives/controls.h"
#include "asm/directives/data.h"
#include "asm/directives/directives.h"
#include "asm/directives/files.h"
#include "asm/directives/structures.h"
#include "asm/encoding/encode.h"
#include "asm/messages.h"
#include "asm/output/emit.h"
#include "asm/output/listing.h"
#include "asm/symbols/scopes.h"
#include "asm/symbols/values.h"
#include "asm/syntax/reader.h"
#include "asm/syntax/statement.h"
#include "common/text.h"

#include <stdlib.h>
#include <string.h>

enum { MAIN_FILE, COMMAND_LINE_FILE, PASS_STEPS = 10000 };

static void free_pass(Assembler *as) {
    Pass *pass = &as->pass;
    forget_macros(as);
    void *const lists[] = {
        pass->callers.items,      pass->messages.items,     pass->definitions.items,
        pass->pendings.items,     pass->borrowings.items,   pass->lone_labels.items,
        pass->fixups.items,       pass->guesses.items,      pass->conditionals.items,
        pass->blocks.items,       pass->renames.items,      pass->macro_names.items,
        pass->reservations.items, pass->listed_lines.items, pass->references.items,
    };
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        free(lists[i]);
    }
    arena_free(&pass->arena);
    arena_free(&pass->trees);
    image_free(pass->image);
    *pass = (Pass){0};
}

static void read_file(Assembler *as, uint32_t file) {
    if (enter_file(as, file, NO_CALLER)) {
        while (next_statement(as)) {
            assemble_statement(as);
        }
    }
}

// Growing by doubling would copy them, and touch twice the memory.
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
    as->site = (Site){.caller = NO_CALLER};
    as->pass.image = image_new(IMAGE_CODE, as->files.items[MAIN_FILE].path);
    make_room_for_spans(as);
    as->parser.spelling = (Spelling){0};
    as->parser.warned_of_octal = false;
    set_dialect(as, as->options->dialect);
    begin_sections(as);

    if (as->options->definition_count > 0) {
        read_file(as, COMMAND_LINE_FILE);
    }
    read_file(as, MAIN_FILE);

    as->is_finishing = true;
    finish_structure(as);
    finish_glyph(as);
    finish_scopes(as);
    finish_sections(as);
    check_borrowings(as);
    if (!as->is_refused) {
        finish_values(as);
    }
    if (as->pass.must_repeat && as->pass_number == PASS_LIMIT) {
        as->site = (Site){.caller = NO_CALLER};
        refuse_source(as, 0, "the source has not settled within the limit of %d passes",
                      PASS_LIMIT);
    }
}

static void add_command_line(Assembler *as) {
    Buffer text = {0};
    for (size_t i = 0; i < as->options->definition_count; i++) {
        const char *definition = as->options->definitions[i];
        const size_t length = strcspn(definition, "=");
        buffer_printf(&text, "%.*s EQU %s\n", (int)length, definition,
                      definition[length] ? definition + length + 1 : "1");
    }
    add_text_file(as, "<command line>", &text);
}

// Takes over `text`.
static Image *assemble(Context *context, const char *path, Buffer *text,
                       const AsmOptions *options) {
    Assembler *as = allocate(1, sizeof *as);
    as->context = context;
    as->options = options;
    parser_init(&as->parser, &as->names, &as->pass.trees);
    add_register_keywords(&as->names);
    add_instruction_keywords(&as->names);
    add_intel_keywords(&as->names);
    add_directive_keywords(&as->names);
    add_text_file(as, path, text);
    if (options->definition_count > 0) {
        add_command_line(as);
    }

    do {
        run_pass(as);
    } while (as->pass.must_repeat && !as->is_refused);

    const uint32_t earlier_errors = context->error_count;
    show_messages(as);
    Image *image = NULL;
    if (context->error_count == earlier_errors) {
        finish_image(as);
        export_symbols(as, &as->pass.image->symbols);
        if (options->listing) {
            write_listing(as, options->listing);
        }
        image = as->pass.image;
        as->pass.image = NULL;
    }

    free_pass(as);
    free_files(as);
    parser_free(&as->parser);
    names_free(&as->names);
    buffer_free(&as->scratch);
    free(as->sections.items);
    free(as->nowhere);
    free(as);
    return image;
}

Image *assemble_text(Context *context, const char *path, const Buffer *text,
                     const AsmOptions *options) {
    Buffer copy = {0};
    buffer_append(&copy, text->bytes, text->length);
    return assemble(context, path, &copy, options);
}

Image *assemble_file(Context *context, const char *path, const AsmOptions *options) {
    Buffer text = {0};
    if (!text_read(context, path, &text)) {
        buffer_free(&text);
        return NULL;
    }
    return assemble(context, path, &text, options);
}
