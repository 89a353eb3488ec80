#include "editor/lsp/features/timing.h"

#include "asm/disassembler/disassembler.h"

#include <stdlib.h>
#include <string.h>

static void add_time(LspTime *sum, LspTime more) {
    sum->count += more.count;
    sum->bytes += more.bytes;
    sum->t_states += more.t_states;
    sum->t_taken += more.t_taken;
}

static bool uses_macro(const LspView *view, uint32_t line) {
    const NameIndex *index = &view->survey->index;
    for (size_t at = name_index_line(index, view->file, line); at < index->words.count; at++) {
        const IndexedWord *word = &index->words.items[at];
        if (word->file != view->file || word->line != line) {
            break;
        }
        if (name_of_word(index, word)->kind == NAME_MACRO) {
            return true;
        }
    }
    return false;
}

// An instruction counts on its own line, and on each line whose macro led to it.
static void add_instruction(const LspView *view, const bool *is_own, const SourceSpan *span,
                            LspTiming *timing) {
    const SourceMap *map = &view->survey->outline.map;
    LspLineTime *outermost = NULL;
    LspTime time = {0};
    for (const SourcePlace *place = &span->place; place;
         place = place->caller == NO_CALLER ? NULL : &map->callers.items[place->caller]) {
        if (!is_own[place->file] || place->line > timing->line_count ||
            (place != &span->place && !uses_macro(view, place->line))) {
            continue;
        }
        if (!outermost) {
            const Disassembly code = disassemble_instruction(span->code, span->address, NULL);
            time = (LspTime){1, span->length, code.t_states, code.t_states_taken};
        }
        outermost = &timing->lines[place->line];
        if (outermost->once.count == 0 || outermost->reading == place->reading) {
            outermost->reading = place->reading;
            add_time(&outermost->once, time);
        }
    }
    if (outermost) {
        add_time(&outermost->all, time);
    }
}

LspTiming lsp_timing_of(const LspView *view, const LspText *text) {
    LspTiming timing = {allocate(text->starts.count + 1, sizeof(LspLineTime)),
                        (uint32_t)text->starts.count};
    if (!view->survey) {
        return timing;
    }
    const SourceMap *map = &view->survey->outline.map;
    bool *is_own = allocate(map->files.count, sizeof *is_own);
    for (size_t i = 0; i < map->files.count; i++) {
        is_own[i] = strcmp(map->files.items[i], text->path) == 0;
    }
    for (size_t i = 0; i < map->spans.count; i++) {
        if (map->spans.items[i].kind == SPAN_CODE) {
            add_instruction(view, is_own, &map->spans.items[i], &timing);
        }
    }
    free(is_own);
    return timing;
}

// Lines of a macro's body count only if no others are among them.
LspTime lsp_time_of_lines(const LspTiming *timing, uint32_t first, uint32_t last) {
    LspTime all = {0}, once = {0};
    for (uint32_t line = first; line <= last && line <= timing->line_count; line++) {
        add_time(&all, timing->lines[line].all);
        add_time(&once, timing->lines[line].once);
    }
    return all.count ? all : once;
}

static bool begins_routine(const NameIndex *index, const IndexedWord *word) {
    const IndexedName *name = name_of_word(index, word);
    return word->is_definition && name->kind == NAME_LABEL && name->has_value &&
           name->line == word->line;
}

uint32_t lsp_routine_end(const LspView *view, uint32_t line, uint32_t line_count) {
    const NameIndex *index = &view->survey->index;
    for (size_t at = name_index_line(index, view->file, line + 1);
         at < index->words.count && index->words.items[at].file == view->file; at++) {
        if (begins_routine(index, &index->words.items[at])) {
            return index->words.items[at].line - 1;
        }
    }
    return line_count;
}

void lsp_append_t_states(Buffer *out, LspTime time) {
    if (time.t_taken != time.t_states) {
        buffer_printf(out, "%u/", time.t_taken);
    }
    buffer_printf(out, "%u", time.t_states);
}

void lsp_append_total(Buffer *out, LspTime time) {
    buffer_printf(out, "%u instruction%s, %u byte%s, ", time.count, time.count == 1 ? "" : "s",
                  time.bytes, time.bytes == 1 ? "" : "s");
    lsp_append_t_states(out, time);
    buffer_append_text(out, " T-states");
}

// `what` comes before the figure, and a total explains it.
static void add_hint(LspRequest *request, json_t *hints, uint32_t line, const char *what,
                     LspTime time) {
    const Json *json = request->json;
    if (time.count == 0) {
        return;
    }
    Buffer label = {0}, total = {0};
    buffer_append_text(&label, what);
    lsp_append_t_states(&label, time);
    buffer_append_text(&label, " T");
    lsp_append_total(&total, time);
    buffer_append_text(&total, time.t_taken != time.t_states ? " (taken/not taken)" : "");
    const LspPoint end = {line, lsp_line(request->text, line).length};
    json_add(json, hints,
             json_make(json, "{so ss ss sb}", "position", lsp_position(json, request->text, end),
                       "label", buffer_text(&label), "tooltip", buffer_text(&total), "paddingLeft",
                       true));
    buffer_free(&label);
    buffer_free(&total);
}

static bool has_routine(const LspView *view, uint32_t line) {
    const NameIndex *index = &view->survey->index;
    for (size_t at = name_index_line(index, view->file, line); at < index->words.count; at++) {
        const IndexedWord *word = &index->words.items[at];
        if (word->file != view->file || word->line != line || begins_routine(index, word)) {
            return word->file == view->file && word->line == line;
        }
    }
    return false;
}

json_t *lsp_inlay_hints(LspRequest *request) {
    const LspServer *server = request->server;
    json_t *hints = request->json->json_array();
    const bool is_assembly = request->text->language <= LSP_ASSEMBLY;
    const LspView view = is_assembly ? lsp_view(request) : (LspView){0};
    const LspTiming timing = lsp_timing_of(&view, request->text);
    const bool has_selection =
        server->counted_stamp && server->counted_stamp == request->text->stamp;
    const uint32_t last =
        request->end.line - (request->end.offset == 0 && request->end.line > request->start.line);
    for (uint32_t line = request->start.line; view.survey && line <= last; line++) {
        add_hint(request, hints, line, "", timing.lines[line].once);
        if (has_routine(&view, line)) {
            const uint32_t end = lsp_routine_end(&view, line, timing.line_count);
            add_hint(request, hints, line, "routine: ", lsp_time_of_lines(&timing, line, end));
        }
        if (has_selection && line == server->last_counted) {
            add_hint(request, hints, line,
                     "selection: ", lsp_time_of_lines(&timing, server->first_counted, line));
        }
    }
    free(timing.lines);
    return hints;
}
