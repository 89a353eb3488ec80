// The commands that show code: its source, its instructions, and the calls that led to it.
#include "basic/stored/list.h"
#include "common/search.h"
#include "inspect/analysis/address_text.h"
#include "inspect/debugger/commands.h"
#include "inspect/debugger/show.h"

#include <stdlib.h>
#include <string.h>

enum { LIST_LINES = 10, INSTRUCTIONS_SHOWN = 10, FRAMES_SHOWN = 100 };

// A BASIC program that has no source is listed from memory.
static bool list_stored(Debugger *debugger, const char *text) {
    const uint8_t *memory = debugger->machine->cpu.memory;
    const BasicCursor cursor = basic_cursor_at(debugger->machine);
    uint32_t from = debugger->is_listing ? debugger->list_place.line
                    : cursor.running     ? cursor.line
                                         : 0;
    CodeLocation location = {0};
    if (*text && !find_location(debugger, text, &location)) {
        return false;
    }
    from = *text ? location.targets.items[0].value : from;
    free(location.targets.items);
    Buffer out = {0};
    uint32_t shown = 0;
    for (StoredLine line = {0};
         shown < LIST_LINES && stored_basic_next_line(memory, PAC_START, &line);) {
        if (line.number >= from) {
            buffer_append_text(&out, line.number == cursor.line ? "=> " : "   ");
            basic_list_line(&out, &line, &(BasicListOptions){0});
            buffer_append_byte(&out, '\n');
            debugger->list_place.line = line.number + 1U;
            debugger->is_listing = true;
            shown++;
        }
    }
    say_text(debugger, &out);
    return shown || refuse(debugger, "there are no more lines");
}

static bool find_list_start(Debugger *debugger, const char *text, SourcePlace *from) {
    const SourceMap *map = debugger->info->map;
    if (!*text && debugger->is_listing) {
        *from = debugger->list_place;
        return true;
    }
    const SourcePlace *place = present_place(debugger);
    if (!*text && !place) {
        const CallFrame *frame = innermost_frame(current_calls(debugger, true));
        place = frame->code == CODE_BASIC ? routine_place(debugger->info, ROUTINE_BASIC_MAIN)
                                          : target_place(debugger, false, (Target){frame->from_pc});
    }
    if (!*text && !map->files.count) {
        return refuse(debugger, "the program has no source; try 'disassemble'");
    }
    *from = place ? *place : (SourcePlace){0};
    if (*text && !find_source_place(debugger, text, from)) {
        return false;
    }
    from->line = from->line > LIST_LINES / 2 ? from->line - LIST_LINES / 2 + 1 : 1;
    return true;
}

static bool run_list(Debugger *debugger, Request request) {
    const SourceMap *map = debugger->info->map;
    SourcePlace place;
    if (debugger->info->is_basic && !map->basic_lines.count) {
        return list_stored(debugger, request.text);
    }
    if (!find_list_start(debugger, request.text, &place)) {
        return false;
    }
    const uint32_t count = source_text_line_count(debugger->text, place.file);
    if (place.line > count) {
        return count ? refuse(debugger, "%s has only %u lines", map->files.items[place.file], count)
                     : refuse(debugger, "cannot read %s", map->files.items[place.file]);
    }
    const SourcePlace *here = present_place(debugger);
    Buffer out = {0};
    for (uint32_t shown = 0; shown < LIST_LINES && place.line <= count; shown++, place.line++) {
        const bool is_here = here && here->file == place.file && here->line == place.line;
        append_source_line(&out, debugger, place, is_here ? "=>" : "");
    }
    say_text(debugger, &out);
    debugger->list_place = place;
    debugger->is_listing = true;
    return true;
}

// Each instruction follows its source line, unless the one before had the same.
static void append_with_source(Buffer *out, const Debugger *debugger, uint16_t address,
                               uint32_t count, Routine only) {
    const SourcePlace *last = NULL;
    for (; count > 0; count--) {
        const SourceSpan *span =
            running_span(debugger->info, debugger->machine->cpu.memory, address);
        if (only && (!span || routine_of(debugger->info, span) != only)) {
            return;
        }
        if (span && (!last || last->file != span->place.file || last->line != span->place.line)) {
            append_source_line(out, debugger, span->place, "");
        }
        last = span ? &span->place : NULL;
        if (only && span->kind != SPAN_CODE) {
            address = (uint16_t)(span->address + span->length);
        } else {
            address += append_disassembly(out, debugger, address);
        }
    }
}

static bool run_disassemble(Debugger *debugger, Request request) {
    const char *count_text = split_at(request.text, ",");
    int64_t count = INSTRUCTIONS_SHOWN;
    uint16_t address = running_address(debugger->machine);
    if ((count_text &&
         !evaluate_integer(debugger, count_text, "a count", 1, ADDRESS_SPACE, &count)) ||
        (*request.text &&
         !evaluate_address(debugger, request.text + (*request.text == '*'), &address))) {
        return false;
    }
    const SourceSpan *span = running_span(debugger->info, debugger->machine->cpu.memory, address);
    Buffer out = {0};
    if (span && span->kind == SPAN_CODE && !count_text) {
        const Routine routine = routine_of(debugger->info, span);
        const SourceSpan *first = &debugger->info->map->spans.items[routine - FIRST_SOURCE_ROUTINE];
        append_with_source(&out, debugger, first->address, ADDRESS_SPACE, routine);
    }
    if (!out.length) {
        append_with_source(&out, debugger, address, (uint32_t)count, 0);
    }
    say_text(debugger, &out);
    return true;
}

// `inner` is the frame that this one entered, or NULL.
static void append_frame(Buffer *out, const Debugger *debugger, const CallStack *calls,
                         const CallFrame *frame, const CallFrame *inner) {
    const uint16_t pc = inner ? inner->from_pc : running_address(debugger->machine);
    const SourcePlace *place = NULL;
    append_routine_name(out, debugger->info, frame->routine);
    if (frame->code == CODE_BASIC) {
        buffer_append_text(out, ", ");
        append_basic_position(out, debugger, inner ? inner->from_line : calls->basic.line);
    } else {
        buffer_printf(out, ", %04X", pc);
        place = target_place(debugger, false, (Target){pc});
    }
    if (place) {
        buffer_append_text(out, " at ");
        append_source_place(out, debugger, *place);
    }
    buffer_append_text(out, inner && inner->by_jump ? ", by a jump\n" : "\n");
    if (place) {
        append_expansions(out, debugger, *place);
    }
}

static bool run_backtrace(Debugger *debugger, Request request) {
    int64_t limit = FRAMES_SHOWN;
    if (*request.text &&
        !evaluate_integer(debugger, request.text, "a count", 1, INT32_MAX, &limit)) {
        return false;
    }
    const CallStack *calls = current_calls(debugger, true);
    const size_t count = calls->frames.count;
    Buffer out = {0};
    for (size_t i = 0; i < count && i < (size_t)limit; i++) {
        const CallFrame *frame = innermost_frame(calls) - i;
        buffer_printf(&out, "#%-2zu ", i);
        append_frame(&out, debugger, calls, frame, i ? frame + 1 : NULL);
    }
    if (count > (size_t)limit) {
        buffer_printf(&out, "and %zu more\n", count - (size_t)limit);
    }
    say_text(debugger, &out);
    return true;
}

static bool run_frame(Debugger *debugger, Request request) {
    (void)request;
    show_position(debugger, "", !is_in_basic(debugger));
    return true;
}

bool show_line(Debugger *debugger, Request request) {
    CodeLocation location;
    if (!find_location(debugger, request.text, &location)) {
        return false;
    }
    Buffer out = {0};
    for (size_t i = 0; i < location.targets.count; i++) {
        const Target target = location.targets.items[i];
        const SourcePlace *place = location.is_basic ? NULL : target_place(debugger, false, target);
        (location.is_basic ? append_basic_position : append_named_address)(&out, debugger,
                                                                           target.value);
        if (place) {
            buffer_append_text(&out, " at ");
            append_source_place(&out, debugger, *place);
        }
        buffer_append_byte(&out, '\n');
        if (place) {
            append_expansions(&out, debugger, *place);
        }
    }
    free(location.targets.items);
    say_text(debugger, &out);
    return true;
}

bool show_symbols(Debugger *debugger, Request request) {
    const ProgramInfo *info = debugger->info;
    Buffer out = {0};
    for (size_t i = 0; info->image && i < info->image->symbols.count; i++) {
        const Symbol *symbol = &info->image->symbols.items[i];
        // Most programs include sorcerer.inc, whose names would drown their own.
        const bool is_wanted = *request.text
                                   ? text_find_any_case(symbol->name, request.text) != NULL
                                   : symbol->kind != SYMBOL_CONSTANT || !info->firmware ||
                                         !symbols_find(info->firmware, symbol->name);
        if (is_wanted && !is_generated_label(symbol)) {
            buffer_printf(&out, "%04X  %s\n", (uint16_t)symbol->value, symbol->name);
        }
    }
    buffer_append_text(&out, out.length ? "" : "There are no such symbols.\n");
    say_text(debugger, &out);
    return true;
}

// clang-format off
const DebugCommand source_commands[] = {
    {"backtrace", "bt", "[N]", "show the calls or GOSUBs under way", run_backtrace},
    {"where", NULL, "[N]", "the same", run_backtrace},
    {"frame", "f", "", "show where the program stands", run_frame},
    {"list", "l", "[PLACE]", "show the source there, or the next lines", run_list},
    {"disassemble", "disas", "[ADDRESS][, N]", "a routine or N instructions, with source",
     run_disassemble},
    {0},
};
// clang-format on
