// The stack as an editor shows it: the engine's frames, and under each the macro uses that led to
// its line. A frame's id is its position in that list, from 1.
#include "common/files/path.h"
#include "common/text/search.h"
#include "editor/dap/state.h"
#include "inspect/analysis/machine_scope.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef struct {
    DebugFrame frame;
    bool is_in_macro;
} ShownFrame;

typedef LIST(ShownFrame) ShownFrames;

// The map does not tell an INCLUDE from a macro's use, but the line's own text does.
static bool is_include(const DapAdapter *adapter, const SourcePlace *place) {
    Buffer line = {0};
    source_text_append(&line, adapter->console->text, place->file, place->line);
    buffer_truncate(&line, strcspn(buffer_text(&line), ";\"'"));
    const bool found = text_find_any_case(buffer_text(&line), "include") != NULL;
    buffer_free(&line);
    return found;
}

static ShownFrames list_frames(const DapAdapter *adapter) {
    const SourceMap *map = debugger_program(adapter->debugger)->map;
    const size_t count = debugger_frame_count(adapter->debugger);
    ShownFrames frames = {0};
    for (size_t i = 0; i < count; i++) {
        DebugFrame frame = debugger_frame(adapter->debugger, i);
        LIST_APPEND(&frames, (ShownFrame){frame});
        while (frame.language == DEBUG_ASSEMBLY && frame.place &&
               frame.place->caller != NO_CALLER) {
            frame.place = &map->callers.items[frame.place->caller];
            if (!is_include(adapter, frame.place)) {
                frames.items[frames.count - 1].is_in_macro = true;
                LIST_APPEND(&frames, (ShownFrame){frame});
            }
        }
    }
    return frames;
}

static json_t *make_frame(const DapAdapter *adapter, const ShownFrame *shown, size_t id) {
    const Json *json = adapter->json;
    const DebugFrame *frame = &shown->frame;
    json_t *answer = json_make(json, "{s:i, s:i, s:i, s:o}", "id", (int)id, "line", 0, "column", 0,
                               "instructionPointerReference", dap_address(adapter, frame->address));
    Buffer name = {0};
    program_append_routine_name(&name, debugger_program(adapter->debugger), frame->routine);
    buffer_append_text(&name, shown->is_in_macro ? " (in a macro)" : "");
    dap_put_text(adapter, answer, "name", &name);
    if (frame->place) {
        dap_put_place(adapter, answer, "source", *frame->place);
    } else if (frame->language == DEBUG_BASIC) {
        dap_put_listed_line(adapter, answer, frame->basic_line);
    }
    if (json_at(json, answer, "source")) {
        dap_put_number(adapter, answer, "column", adapter->first_column);
    } else {
        json_put(json, answer, "presentationHint", json_text(json, "subtle"));
    }
    return answer;
}

bool dap_stack_trace(DapAdapter *adapter, const json_t *arguments, json_t *body) {
    int64_t start = 0, levels = 0;
    if (!dap_read_optional_number(adapter, arguments, "startFrame", 0, UINT32_MAX, &start) ||
        !dap_read_optional_number(adapter, arguments, "levels", 0, UINT32_MAX, &levels)) {
        return false;
    }
    const ShownFrames frames = list_frames(adapter);
    json_t *list = dap_put_list(adapter, body, "stackFrames");
    for (int64_t i = start; i < (int64_t)frames.count && (!levels || i < start + levels); i++) {
        json_add(adapter->json, list, make_frame(adapter, &frames.items[i], (size_t)i + 1));
    }
    dap_put_number(adapter, body, "totalFrames", (int64_t)frames.count);
    free(frames.items);
    return true;
}

bool dap_read_language(DapAdapter *adapter, const json_t *arguments, DebugLanguage *language) {
    const ShownFrames frames = list_frames(adapter);
    int64_t id = 0;
    const bool ok =
        dap_read_optional_number(adapter, arguments, "frameId", 0, (int64_t)frames.count, &id);
    *language = ok && id > 1 && frames.items ? frames.items[id - 1].frame.language
                                             : debugger_position(adapter->debugger).language;
    free(frames.items);
    return ok;
}

// The assembler names a module after its file, but for the characters that a name cannot hold.
static bool is_named_after(const char *symbol, const char *path) {
    for (const char *file = path_name(path);; file++, symbol++) {
        while (*file && *file != '.' && !isalnum((uint8_t)*file)) {
            file++;
        }
        symbol += strspn(symbol, "_");
        if (!*file || *file == '.' || *file != *symbol) {
            return *symbol == '.' && (!*file || *file == '.');
        }
    }
}

static const Symbol *module_symbol(const DapAdapter *adapter, const SourcePlace *place,
                                   const char *word) {
    const SourceMap *map = debugger_program(adapter->debugger)->map;
    const SymbolList *symbols = debugger_symbols(adapter->debugger);
    while (place->caller != NO_CALLER) {
        place = &map->callers.items[place->caller];
    }
    for (size_t i = 0; i < symbols->count; i++) {
        const Symbol *symbol = &symbols->items[i];
        const char *dot = strchr(symbol->name, '.');
        if (dot && symbol->kind != SYMBOL_LOCAL_LABEL && strcasecmp(dot + 1, word) == 0 &&
            is_named_after(symbol->name, map->files.items[place->file])) {
            return symbol;
        }
    }
    return NULL;
}

const char *dap_name_in_frame(const DapAdapter *adapter, const json_t *arguments,
                              const char *word) {
    const ShownFrames frames = list_frames(adapter);
    const int64_t id = json_integer_at(adapter->json, arguments, "frameId", 1);
    const DebugFrame *frame =
        frames.items && id >= 1 && id <= (int64_t)frames.count ? &frames.items[id - 1].frame : NULL;
    const Symbol *symbol = NULL;
    if (frame && frame->place && frame->language == DEBUG_ASSEMBLY && register_bits(word) < 8) {
        const MachineScope scope = {
            .program = debugger_symbols(adapter->debugger),
            .label_here = debugger_program(adapter->debugger)->labels[frame->address]};
        symbol = *word == '.' ? machine_scope_local_label(&scope, word)
                              : module_symbol(adapter, frame->place, word);
    }
    free(frames.items);
    return symbol ? symbol->name : word;
}

bool dap_threads(DapAdapter *adapter, const json_t *arguments, json_t *body) {
    (void)arguments;
    json_put(adapter->json, body, "threads",
             json_make(adapter->json, "[{s:i, s:s}]", "id", DAP_THREAD, "name", "Sorcerer"));
    return true;
}
