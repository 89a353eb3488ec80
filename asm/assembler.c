// The passes. state.h says why there is most often only one.
#include "asm/assembler.h"

#include "asm/dialects/dialects.h"
#include "asm/directives/directives.h"
#include "asm/encoding/encoding.h"
#include "asm/index/index.h"
#include "asm/messages.h"
#include "asm/output/output.h"
#include "asm/statements/statements.h"
#include "asm/symbols/symbols.h"
#include "common/text/text.h"

#include <stdlib.h>
#include <string.h>

// The files begin with each module's source, and then the caller's definitions.
enum { MAIN_FILE, PASS_STEPS = 10000 };
// Rough figures, from which the table of names is first sized.
enum { KEYWORD_COUNT = 500, TEXT_PER_NAME = 100 };

static void free_pass(Assembler *as) {
    AsmPass *pass = &as->pass;
    asm_forget_macros(as);
    void *const lists[] = {
        pass->callers.items,      pass->message_callers.items, pass->definitions.items,
        pass->pendings.items,     pass->inexact_uses.items,    pass->lone_labels.items,
        pass->fixups.items,       pass->guesses.items,         pass->conditionals.items,
        pass->blocks.items,       pass->renames.items,         pass->macro_names.items,
        pass->reservations.items, pass->listed_lines.items,    pass->references.items,
        pass->patches.items,      pass->offers.items,          pass->mentions.items,
        pass->regions.items,      pass->indexed_symbols.items, pass->stretches.items,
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

// Nothing that a module has left open reaches the next one, nor anything that it has set but the
// address of DEFVARS.
static void read_module(Assembler *as, uint32_t index) {
    AsmPass *pass = &as->pass;
    asm_begin_module(as, index);
    as->is_finishing = pass->is_stopped = pass->uses_dot_names = false;
    pass->depth = pass->conditionals.count = 0;
    as->frame = as->frames;
    pass->last_text_macro = NULL;
    for (size_t i = 0; i < as->files.count; i++) {
        as->files.items[i].once_pass = 0;
    }
    as->parser.warned_of_octal = false;
    asm_begin_dialect(as, index);
    asm_forget_instructions(as);
    asm_begin_sections(as);
    if (pass->dialect.begin) {
        pass->dialect.begin(as);
    }

    if (asm_is_in_library(as)) {
        asm_choose_routines(as);
        asm_begin_library(as);
        read_file(as, index);
        asm_end_library(as);
    } else {
        if (as->options->definition_count > 0) {
            read_file(as, as->module_count);
        }
        read_file(as, index);
    }

    as->is_finishing = true;
    asm_finish_structure(as);
    asm_finish_glyph(as);
    asm_finish_scopes(as);
    asm_check_assumed_unused(as);
    asm_leave_sections(as);
    asm_end_module(as);
}

static void run_pass(Assembler *as) {
    asm_switch_module(as, 0);
    free_pass(as);
    as->pass_number++;
    as->steps += PASS_STEPS;
    as->site = (AsmSite){.caller = NO_CALLER};
    as->pass.image = image_new(IMAGE_CODE, as->files.items[MAIN_FILE].path);
    make_room_for_spans(as);
    for (uint32_t i = 0; i < as->module_count && !as->is_refused; i++) {
        read_module(as, i);
    }
    asm_finish_sections(as);
    asm_check_inexact_uses(as);
    if (!as->is_refused) {
        asm_finish_values(as);
        asm_check_library_place(as);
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
static void add_module(Assembler *as, const char *path, Buffer *text) {
    const uint32_t index = asm_add_text_file(as, path, text);
    as->files.items[index].is_standard = false;
    asm_switch_module(as, index);
    asm_names_expect(&as->names,
                     KEYWORD_COUNT + as->files.items[index].content.length / TEXT_PER_NAME);
    asm_add_operator_keywords(&as->names);
    asm_add_register_keywords(&as->names);
    asm_add_instruction_keywords(&as->names);
    asm_add_intel_keywords(&as->names);
    asm_add_directive_keywords(&as->names);
}

static void add_library(Assembler *as) {
    Buffer text = {0};
    buffer_append_text(&text, as->options->library.source);
    add_module(as, ASM_LIBRARY_SOURCE, &text);
    as->files.items[as->module].is_standard = true;
}

static void free_assembler(Assembler *as) {
    free_pass(as);
    asm_free_files(as);
    asm_parser_free(&as->parser);
    asm_free_modules(as);
    buffer_free(&as->scratch);
    free(as->sections.items);
    free(as->known.instructions);
    free(as->chosen_forms);
    free(as->discarded_bytes);
    free(as);
}

// Takes over each of `texts`.
static Assembler *run_passes(Context *context, const AsmSource *sources, Buffer *texts,
                             uint32_t count, const AsmOptions *options, bool has_library) {
    Assembler *as = allocate(1, sizeof *as);
    as->context = context;
    as->options = options;
    as->notes_uses = options->listing || options->names;
    as->steps = options->trial_steps ? ASM_STEP_LIMIT - options->trial_steps : 0;
    as->has_library = has_library;
    as->module_count = count + has_library;
    as->modules = allocate(as->module_count, sizeof *as->modules);
    asm_parser_init(&as->parser, &as->names, &as->pass.trees);
    asm_begin_forms(as);
    for (uint32_t i = 0; i < count; i++) {
        add_module(as, sources[i].path, &texts[i]);
    }
    if (has_library) {
        add_library(as);
    }
    if (options->definition_count > 0) {
        add_command_line(as);
    }

    do {
        run_pass(as);
    } while (as->pass.must_repeat && !as->is_refused);
    return as;
}

// Files are numbered from the modules on, so a module cannot be added to an assembly under way.
static Assembler *begin_again_with_library(Assembler *first, const AsmSource *sources,
                                           Buffer *texts, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        const Buffer *text = &first->files.items[i].content;
        buffer_append(&texts[i], text->bytes, text->length - 1);
    }
    Assembler *as = run_passes(first->context, sources, texts, count, first->options, true);
    free_assembler(first);
    return as;
}

// Takes over each of `texts`.
static Image *assemble(Context *context, const AsmSource *sources, Buffer *texts, uint32_t count,
                       const AsmOptions *options) {
    Assembler *as = run_passes(context, sources, texts, count, options,
                               options->library.source && options->library.needs_no_include);
    if (as->lacks_library) {
        as = begin_again_with_library(as, sources, texts, count);
    }

    const uint32_t earlier_errors = context->error_count;
    asm_finish_image(as);
    asm_try_other_dialects(as);
    asm_report_messages(as);
    if (options->names) {
        asm_index_names(as, options->names);
    }
    asm_make_names_distinct(as);
    if (options->outline) {
        asm_fill_outline(as, options->outline);
    }
    Image *image = NULL;
    if (context->error_count == earlier_errors) {
        if (!options->omits_symbols) {
            asm_export_symbols(as, &as->pass.image->symbols);
        }
        if (options->listing) {
            asm_write_listing(as, options->listing);
        }
        image = as->pass.image;
        as->pass.image = NULL;
    }

    free_assembler(as);
    return image;
}

Image *asm_assemble_modules(Context *context, const AsmSource *sources, size_t count,
                            const AsmOptions *options) {
    if (count > ASM_MODULE_LIMIT) {
        emit_error(context, in_file(sources[ASM_MODULE_LIMIT].path),
                   "more modules than the limit of %d", ASM_MODULE_LIMIT);
        return NULL;
    }
    Buffer *texts = allocate(count, sizeof *texts);
    size_t size = 0;
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++) {
        if (sources[i].text) {
            buffer_append(&texts[i], sources[i].text->bytes, sources[i].text->length);
        } else {
            ok = text_read(context, sources[i].path, &texts[i]);
        }
        size += texts[i].length;
        if (ok && i > 0 && size > ASM_STEP_LIMIT) {
            ok = report_error(context, in_file(sources[i].path),
                              "the modules are past the limit of %d million characters",
                              ASM_STEP_LIMIT / 1000000);
        }
    }
    PictureCache pictures = {0};
    AsmOptions with_cache = *options;
    with_cache.pictures = options->pictures ? options->pictures : &pictures;
    Image *image = ok ? assemble(context, sources, texts, (uint32_t)count, &with_cache) : NULL;
    picture_cache_free(&pictures);
    for (size_t i = 0; i < count; i++) {
        buffer_free(&texts[i]);
    }
    free(texts);
    return image;
}

Image *asm_assemble_text(Context *context, const char *path, const Buffer *text,
                         const AsmOptions *options) {
    return asm_assemble_modules(context, &(AsmSource){path, text}, 1, options);
}

Image *asm_assemble_file(Context *context, const char *path, const AsmOptions *options) {
    return asm_assemble_modules(context, &(AsmSource){path}, 1, options);
}
