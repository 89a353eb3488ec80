#include "load/c/program.h"

#include "common/files/path.h"
#include "load/c/compiler.h"
#include "load/c/link.h"
#include "load/c/source_lines.h"
#include "load/c/symbols.h"
#include "load/c/user_modules.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

// The assembler's limit must leave room for SDCC's library.
enum { SOURCE_LIMIT = 250 };

bool load_is_c(const char *path) {
    return path_has_extension(path, "c");
}

bool load_refuse_c_in_basic(Context *context, const char *path) {
    return report_error(context, in_file(path),
                        "BASIC can carry assembly, but not C, which needs the machine to itself");
}

// Assembly gets those that are numbers. The rest may mean nothing there.
static LoadStrings numeric_definitions(const LoadStrings *definitions) {
    LoadStrings numeric = {0};
    for (size_t i = 0; i < definitions->count; i++) {
        const char *text = definitions->items[i];
        const char *value = text + c_word_length(text);
        const char *digits = *value == '=' ? value + 1 + (value[1] == '-') : value;
        if (!*value || (*value == '=' && isdigit((uint8_t)*digits) &&
                        !digits[strspn(digits, "0123456789abcdefABCDEFxX")])) {
            LIST_APPEND(&numeric, text);
        }
    }
    return numeric;
}

// It goes on after a file with errors, so that those of the others are heard too.
static bool read_modules(CSources *sources, const AsmSource *inputs, size_t count,
                         const AsmOptions *options, CModules *modules) {
    Context *context = sources->workspace->context;
    bool ok = true;
    for (size_t i = 0; i < count && !too_many_errors(context); i++) {
        CModule module = {0};
        if (load_is_c(inputs[i].path)) {
            const uint32_t file = c_sources_add(sources, inputs[i].path, inputs[i].text);
            ok &= file != C_NO_FILE && c_module_compile(sources, file, &module);
        } else {
            ok &= c_module_read_assembly(context, inputs[i].path, options, &module);
        }
        LIST_APPEND(modules, module);
        if (sources->workspace->is_given_up) {
            return false;
        }
    }
    return ok;
}

static void name_after(Image *image, const char *path) {
    Image *named = image_new(IMAGE_CODE, path);
    if (!image->has_name) {
        memcpy(image->name, named->name, sizeof image->name);
    }
    free(image->origin);
    image->origin = copy_string(path);
    image_free(named);
}

// Every address after the overflow is out of range too, and one message says it all.
static bool report_overflow(const CSources *sources, const DiagnosticList *said) {
    for (size_t i = 0; i < said->count; i++) {
        if (strstr(said->items[i].text, "past the end of memory")) {
            emit_error(sources->workspace->context, in_file(sources->workspace->subject),
                       "the program does not fit: its code and data run past the end of memory");
            return true;
        }
    }
    return false;
}

static Image *assemble(const CSources *sources, const CModules *modules, AsmOptions options) {
    Context *context = sources->workspace->context;
    const uint32_t earlier_errors = context->error_count;
    AsmSource *texts = allocate(modules->count, sizeof *texts);
    for (size_t i = 0; i < modules->count; i++) {
        texts[i] = (AsmSource){modules->items[i].path, &modules->items[i].text};
    }
    DiagnosticList said = {0};
    Context apart = context_apart(context, sink_into_list(&said));
    AsmOutline outline = {0};
    options.outline = &outline;
    options.library.needs_no_include = true;
    options.omits_symbols = options.is_hurried = true;
    Image *image = asm_assemble_modules(&apart, texts, modules->count, &options);
    for (size_t i = 0; i < apart.inputs.count; i++) {
        context_add_input(context, apart.inputs.items[i].path, apart.inputs.items[i].identity);
    }
    const bool overflows = report_overflow(sources, &said);
    for (size_t i = 0; !overflows && i < said.count; i++) {
        c_report_at_source(sources, modules, &said.items[i]);
    }
    if (image && context->error_count == earlier_errors) {
        c_name_symbols(modules, &outline, image);
        c_layout_check_placed(sources, modules, image);
    }
    if (image && context->error_count == earlier_errors) {
        name_after(image, sources->workspace->subject);
        c_map_to_source(sources, modules, &image->map);
        image->has_entry = true;
        image->entry = image->map.compiled.start;
    } else {
        image_free(image);
        image = NULL;
    }
    asm_outline_free(&outline);
    context_free(&apart);
    diagnostics_free(&said);
    free(texts);
    return image;
}

Image *load_c_program(Context *context, const LoadRequest *request, const AsmSource *inputs,
                      size_t count, const AsmOptions *options) {
    CLayout layout;
    if (count > SOURCE_LIMIT) {
        emit_error(context, in_file(inputs[SOURCE_LIMIT].path),
                   "a program with C in it has more sources than the limit of %d", SOURCE_LIMIT);
        return NULL;
    }
    if (!c_layout_choose(context, request, &layout)) {
        return NULL;
    }
    bool has_assembly = false;
    for (size_t i = 0; i < count; i++) {
        has_assembly |= !load_is_c(inputs[i].path);
    }
    const LoadStrings definitions = numeric_definitions(&request->definitions);
    AsmOptions assembly = *options;
    assembly.origin = layout.origin;
    assembly.definitions = definitions.items;
    assembly.definition_count = has_assembly ? definitions.count : 0;
    assembly.listing = NULL;

    CWorkspace workspace;
    CSources sources = {&workspace, request};
    CModules modules = {0};
    LIST_APPEND(&modules, (CModule){0});
    const bool ok = c_workspace_open(&workspace, context, inputs[0].path) &&
                    c_compiler_check(&workspace) &&
                    c_sources_begin(&sources, c_target_name(layout.target)) &&
                    read_modules(&sources, inputs, count, &assembly, &modules) &&
                    c_link(&sources, &layout, &modules);
    c_workspace_close(&workspace);

    assembly.listing = options->listing;
    Image *image = ok ? assemble(&sources, &modules, assembly) : NULL;
    if (image && !c_layout_fit(context, &layout, image)) {
        image_free(image);
        image = NULL;
    }
    for (size_t i = 0; i < modules.count; i++) {
        c_module_free(&modules.items[i]);
    }
    free(modules.items);
    free((void *)definitions.items);
    c_sources_free(&sources);
    return image;
}
