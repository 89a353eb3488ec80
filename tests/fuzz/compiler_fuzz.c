// The input as all that is read round SDCC: a source, its messages, its assembly, its records for a
// debugger, and an object file of its library, alone and in an archive.
#include "inspect/c/values.h"
#include "load/c/archive.h"
#include "load/c/formats.h"
#include "load/c/main_end.h"
#include "load/c/messages.h"
#include "load/c/records.h"
#include "load/c/user_modules.h"

#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void read_archive(const Buffer *archive) {
    CArchiveMembers members = {0};
    c_archive_list(archive, &members);
    for (size_t i = 0; i < members.count; i++) {
        CModule module = {0};
        c_archive_module(&members.items[i], &module);
        c_module_free(&module);
    }
    c_archive_free(&members);
}

static void read_object(const Buffer *text) {
    Buffer archive = {0};
    buffer_printf(&archive, "!<arch>\n%-48s%-10zu`\n%s", "x.rel/", text->length, buffer_text(text));
    read_archive(&archive);
    buffer_free(&archive);
}

static void show_variables(const CModule *module) {
    static const uint8_t memory[ADDRESS_SPACE] = {'A', 'B', 0xFF};
    CompiledProgram program = {0};
    for (size_t i = 0; i < module->lines.count; i++) {
        const char *record = module->lines.items[i].record;
        const uint32_t type =
            record ? c_records_add_type(buffer_text(&module->records), record, &program)
                   : C_NO_TYPE;
        if (type != C_NO_TYPE) {
            Buffer shown = {0};
            c_value_append(&shown, c_value_of(&program, &(CVariable){.type = type}), memory, false);
            buffer_free(&shown);
        }
    }
    compiled_program_free(&program);
}

static void read_messages(const CSources *sources, const char *said) {
    Buffer rest = {0};
    uint32_t includer = 0;
    free(c_missing_header(sources, said, &includer));
    c_report_messages(sources, 0, said, &rest);
    buffer_free(&rest);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Buffer input = {0};
    buffer_append(&input, data, size);
    const char *text = buffer_text(&input);
    read_archive(&input);
    read_object(&input);

    Context context = {0};
    CSources sources = {&(CWorkspace){&context, "game.c"}};
    LIST_APPEND(&sources.files, (CFile){copy_string("game.c"), copy_string("game.c")});
    buffer_append_text(&sources.files.items[0].text, text);
    const char *end = c_find_main_end(text);
    if (end && *end != '}') {
        abort();
    }
    read_messages(&sources, text);

    CModule modules[] = {{C_MODULE_COMPILED}, {C_MODULE_RUNTIME}};
    buffer_append_text(&modules[0].records, text);
    c_module_read_compiled(&sources, 0, text, &modules[0]);
    c_records_main_has_result(text);
    show_variables(&modules[0]);
    c_names_add(&modules[1].defined, C_FORMATTER_NAME, strlen(C_FORMATTER_NAME), 0);
    c_check_formats(&sources, &(CModules){modules, COUNT_OF(modules)});

    c_module_free(&modules[0]);
    c_module_free(&modules[1]);
    c_sources_free(&sources);
    context_free(&context);
    buffer_free(&input);
    return 0;
}
