// The stack as an editor shows it: the engine's frames, and under each the macro uses that led to
// its line. A frame's id is its position in that list, from 1.
#include "common/text/search.h"
#include "editor/dap/state.h"

#include <stdlib.h>
#include <string.h>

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

bool dap_threads(DapAdapter *adapter, const json_t *arguments, json_t *body) {
    (void)arguments;
    json_put(adapter->json, body, "threads",
             json_make(adapter->json, "[{s:i, s:s}]", "id", DAP_THREAD, "name", "Sorcerer"));
    return true;
}
