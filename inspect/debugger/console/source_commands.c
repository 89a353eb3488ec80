// The commands that show code: its source, its instructions, and the calls that led to it.
#include "basic/list.h"
#include "common/text/search.h"
#include "inspect/analysis/address_text.h"
#include "inspect/debugger/console/commands.h"
#include "inspect/debugger/console/operands.h"
#include "inspect/debugger/console/show.h"

#include <stdlib.h>
#include <string.h>

enum { LIST_LINES = 10, INSTRUCTIONS_SHOWN = 10, FRAMES_SHOWN = 100 };

// A BASIC program that has no source is listed from memory.
static bool list_stored(Console *console, const char *text) {
    const uint8_t *memory = debugger_memory(console->debugger);
    const uint16_t running = debugger_position(console->debugger).basic_line;
    uint32_t from = console->is_listing          ? console->list_place.line
                    : running <= BASIC_LAST_LINE ? running
                                                 : 0;
    DebugLocation location = {0};
    if (*text && !console_read_location(console, text, &location)) {
        return false;
    }
    from = *text ? location.targets.items[0].value : from;
    free(location.targets.items);
    Buffer out = {0};
    uint32_t shown = 0;
    for (StoredLine line = {0};
         shown < LIST_LINES && stored_basic_next_line(memory, PAC_START, &line);) {
        if (line.number >= from) {
            buffer_append_text(&out, line.number == running ? "=> " : "   ");
            basic_list_line(&out, &line, &(BasicListOptions){0});
            buffer_append_byte(&out, '\n');
            console->list_place.line = line.number + 1U;
            console->is_listing = true;
            shown++;
        }
    }
    console_print_and_free(console, &out);
    return shown || console_error(console, "there are no more lines");
}

static bool find_list_start(Console *console, const char *text, SourcePlace *from) {
    const SourceMap *map = console->info->map;
    if (!*text && console->is_listing) {
        *from = console->list_place;
        return true;
    }
    const SourcePlace *place = debugger_position(console->debugger).place;
    if (!*text && !place) {
        const DebugFrame frame = debugger_frame(console->debugger, 0);
        place =
            frame.language == DEBUG_BASIC
                ? program_routine_place(console->info, ROUTINE_BASIC_MAIN)
                : debugger_source_of(console->debugger, false, (DebugTarget){frame.called_from});
    }
    if (!*text && !map->files.count) {
        return console_error(console, "the program has no source; try 'disassemble'");
    }
    *from = place ? *place : (SourcePlace){0};
    if (*text && !console_read_source_place(console, text, from)) {
        return false;
    }
    from->line = from->line > LIST_LINES / 2 ? from->line - LIST_LINES / 2 + 1 : 1;
    return true;
}

static bool run_list(Console *console, ConsoleRequest request) {
    const SourceMap *map = console->info->map;
    SourcePlace place;
    if (console->info->is_basic && !map->basic_lines.count) {
        return list_stored(console, request.text);
    }
    if (!find_list_start(console, request.text, &place)) {
        return false;
    }
    const uint32_t count = source_text_line_count(console->text, place.file);
    if (place.line > count) {
        return count ? console_error(console, "%s has only %u lines", map->files.items[place.file],
                                     count)
                     : console_error(console, "cannot read %s", map->files.items[place.file]);
    }
    const SourcePlace *here = debugger_position(console->debugger).place;
    Buffer out = {0};
    for (uint32_t shown = 0; shown < LIST_LINES && place.line <= count; shown++, place.line++) {
        const bool is_here = here && here->file == place.file && here->line == place.line;
        console_append_source_line(&out, console, place, is_here ? "=>" : "");
    }
    console_print_and_free(console, &out);
    console->list_place = place;
    console->is_listing = true;
    return true;
}

// Each instruction follows its source line, unless the one before had the same. If `only` is not 0,
// the listing passes over that routine's data, and ends where the routine does.
static void append_with_source(Buffer *out, const Console *console, uint16_t address,
                               uint32_t count, Routine only) {
    const SourcePlace *last = NULL;
    for (; count > 0; count--) {
        const SourceSpan *span =
            program_running_span(console->info, debugger_memory(console->debugger), address);
        if (only && (!span || program_routine_of(console->info, span) != only)) {
            return;
        }
        if (span && (!last || last->file != span->place.file || last->line != span->place.line)) {
            console_append_source_line(out, console, span->place, "");
        }
        last = span ? &span->place : NULL;
        if (only && span->kind != SPAN_CODE) {
            address = (uint16_t)(span->address + span->length);
        } else {
            address += console_append_disassembly(out, console, address);
        }
    }
}

static bool run_disassemble(Console *console, ConsoleRequest request) {
    const char *count_text = console_split_at(request.text, ",");
    int64_t count = INSTRUCTIONS_SHOWN;
    uint16_t address = debugger_position(console->debugger).address;
    if ((count_text &&
         !console_read_integer(console, count_text, "a count", 1, ADDRESS_SPACE, &count)) ||
        (*request.text &&
         !console_read_address(console, request.text + (*request.text == '*'), &address))) {
        return false;
    }
    const SourceSpan *span =
        program_running_span(console->info, debugger_memory(console->debugger), address);
    Buffer out = {0};
    if (span && span->kind == SPAN_CODE && !count_text) {
        const Routine routine = program_routine_of(console->info, span);
        const SourceSpan *first = &console->info->map->spans.items[routine - FIRST_SOURCE_ROUTINE];
        append_with_source(&out, console, first->address, ADDRESS_SPACE, routine);
    }
    if (!out.length) {
        append_with_source(&out, console, address, (uint32_t)count, 0);
    }
    console_print_and_free(console, &out);
    return true;
}

static void append_frame(Buffer *out, const Console *console, DebugFrame frame) {
    program_append_routine_name(out, console->info, frame.routine);
    if (frame.language == DEBUG_BASIC) {
        buffer_append_text(out, ", ");
        console_append_basic_position(out, console, frame.basic_line);
    } else {
        buffer_printf(out, ", %04X", frame.address);
        console_append_at(out, console, frame.place);
    }
    buffer_append_text(out, frame.left_by_jump ? ", by a jump\n" : "\n");
    if (frame.place && frame.language == DEBUG_ASSEMBLY) {
        console_append_expansions(out, console, *frame.place);
    }
}

static bool run_backtrace(Console *console, ConsoleRequest request) {
    int64_t limit = FRAMES_SHOWN;
    if (*request.text &&
        !console_read_integer(console, request.text, "a count", 1, INT32_MAX, &limit)) {
        return false;
    }
    const size_t count = debugger_frame_count(console->debugger);
    Buffer out = {0};
    for (size_t i = 0; i < count && i < (size_t)limit; i++) {
        buffer_printf(&out, "#%-2zu ", i);
        append_frame(&out, console, debugger_frame(console->debugger, i));
    }
    if (count > (size_t)limit) {
        buffer_printf(&out, "and %zu more\n", count - (size_t)limit);
    }
    console_print_and_free(console, &out);
    return true;
}

static bool run_frame(Console *console, ConsoleRequest request) {
    (void)request;
    console_show_position(console, "", !console_is_in_basic(console));
    return true;
}

bool console_info_line(Console *console, ConsoleRequest request) {
    DebugLocation location;
    if (!console_read_location(console, request.text, &location)) {
        return false;
    }
    Buffer out = {0};
    for (size_t i = 0; i < location.targets.count; i++) {
        const DebugTarget target = location.targets.items[i];
        const SourcePlace *place =
            location.is_basic ? NULL : debugger_source_of(console->debugger, false, target);
        (location.is_basic ? console_append_basic_position : console_append_address)(&out, console,
                                                                                     target.value);
        console_append_at(&out, console, place);
        buffer_append_byte(&out, '\n');
        if (place) {
            console_append_expansions(&out, console, *place);
        }
    }
    free(location.targets.items);
    console_print_and_free(console, &out);
    return true;
}

bool console_info_symbols(Console *console, ConsoleRequest request) {
    const SymbolList *symbols = debugger_symbols(console->debugger),
                     *firmware = console->info->firmware;
    Buffer out = {0};
    for (size_t i = 0; i < symbols->count; i++) {
        const Symbol *symbol = &symbols->items[i];
        // Most programs include sorcerer.inc, whose names would drown their own.
        const bool is_wanted = *request.text
                                   ? text_find_any_case(symbol->name, request.text) != NULL
                                   : symbol->kind != SYMBOL_CONSTANT || !firmware ||
                                         !symbols_find(firmware, symbol->name);
        if (is_wanted && !symbol_is_generated_label(symbol)) {
            buffer_printf(&out, "%04X  %s\n", (uint16_t)symbol->value, symbol->name);
        }
    }
    const SymbolList *labels = debugger_basic_labels(console->debugger);
    for (size_t i = 0; i < labels->count; i++) {
        if (!*request.text || text_find_any_case(labels->items[i].name, request.text)) {
            buffer_printf(&out, "line %d  %s\n", labels->items[i].value, labels->items[i].name);
        }
    }
    buffer_append_text(&out, out.length ? "" : "There are no such symbols.\n");
    console_print_and_free(console, &out);
    return true;
}

// clang-format off
const ConsoleCommand console_source_commands[] = {
    {"backtrace", "bt", "[N]", "show the calls or GOSUBs under way", run_backtrace},
    {"where", NULL, "[N]", "the same", run_backtrace},
    {"frame", "f", "", "show where the program stands", run_frame},
    {"list", "l", "[PLACE]", "show the source there, or the next lines", run_list},
    {"disassemble", "disas", "[ADDRESS][, N]", "a routine or N instructions, with source",
     run_disassemble},
    {0},
};
// clang-format on
