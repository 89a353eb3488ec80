#include "asm/messages.h"

#include "common/text/lookalikes.h"
#include "common/text/text.h"

#include <string.h>

enum { BACKTRACE_LIMIT = 8, HELD_WARNING_LIMIT = 10000, LOOKALIKE_SEARCH_LIMIT = 2000 };

// A message's `order` holds its line's place in the pass, its own number, and one of these parts.
// So notes that are added later still sort behind their message, in this order.
typedef enum {
    PART_MESSAGE,
    PART_LOOKALIKE,
    PART_NOTE,
    PART_BACKTRACE,
    PART_CLOSING,
    PART_COUNT
} MessagePart;

static uint64_t order_of(AsmSite site, size_t number) {
    return (uint64_t)site.order << 32 | number * PART_COUNT;
}

static size_t number_in(uint64_t order) {
    return (uint32_t)order / PART_COUNT;
}

static HeldMessage note_on(uint64_t order, MessagePart part, Location where) {
    return (HeldMessage){.order = order + part, .severity = SEVERITY_NOTE, .where = where};
}

static Location location_of(const Assembler *as, AsmSite site, AsmColumns columns) {
    return (Location){as->files.items[site.file].path, site.line, columns.start, site.text,
                      columns.end};
}

AsmSite asm_site_of(const Assembler *as, SourcePlace place) {
    AsmSite site = {.caller = NO_CALLER};
    if (place.file < as->files.count && as->files.items[place.file].is_text) {
        site.file = place.file;
        site.line = place.line;
        site.text = buffer_text(&as->files.items[place.file].content);
        for (uint32_t line = 1; line < place.line && *site.text; line++) {
            site.text = strchr(site.text, '\n') + 1;
        }
    }
    return site;
}

// Trees do not record where they end, which would slow every line for the sake of the faulty few.
// The end is found again from the last leaf, after which only closing brackets can follow.
AsmColumns asm_operand_columns(const Assembler *as, const AsmNode *tree) {
    const AsmNode *last = tree;
    while (asm_node_has_branches(last)) {
        last = last->right ? last->right : last->left;
    }
    char *line = (char *)as->site.text;
    char *end = line + last->column - 1;
    char *before_bracket = end;
    for (char *at = end; *at != ',' && *at != '!' && !asm_ends_statement(at);
         at = asm_skip_blanks(end)) {
        char *string_end = asm_skip_string(&as->parser, line, at);
        before_bracket = end;
        end = string_end ? string_end : at + 1;
    }
    end = tree->bracketed ? before_bracket : end;
    return (AsmColumns){asm_node_start(tree), (uint32_t)(end - line) + 1};
}

PRINTF_LIKE(5, 0)
static void hold(Assembler *as, AsmColumns columns, Severity severity, Warning warning,
                 const char *format, va_list arguments) {
    AsmPass *pass = &as->pass;
    const Location where = location_of(as, as->site, columns);
    pass->last_message_order = order_of(as->site, pass->message_callers.count);
    LIST_APPEND(&pass->message_callers, as->site.caller);
    const HeldMessage message = {
        .order = pass->last_message_order,
        .severity = severity,
        .warning = warning,
        .where = severity == SEVERITY_REMARK ? (Location){where.file, where.line} : where};
    held_add_list(&pass->messages, message, format, arguments);
}

void asm_hold_error_at(Assembler *as, AsmSite site, uint32_t column, const char *text) {
    const AsmSite current = as->site;
    as->site = site;
    asm_hold_error(as, column, "%s", text);
    as->site = current;
}

void asm_hold_range_error(Assembler *as, AsmColumns columns, const char *format, ...) {
    AsmPass *pass = &as->pass;
    pass->last_message_dropped = as->is_refused || pass->error_count++ > MESSAGE_LIMIT;
    if (!pass->last_message_dropped) {
        va_list arguments;
        va_start(arguments, format);
        hold(as, columns, SEVERITY_ERROR, NO_WARNING, format, arguments);
        va_end(arguments);
    } else if (pass->guesses.count == 0 && !pass->must_repeat) {
        // No later pass can take these errors back, so there is no point in reading on.
        pass->is_stopped = true;
        pass->names_are_missing = true;
    }
}

void asm_hold_range_warning(Assembler *as, AsmColumns columns, Warning warning, const char *format,
                            ...) {
    AsmPass *pass = &as->pass;
    // Past the limit, each kind still gets through once, since it may have been made an error.
    pass->last_message_dropped = pass->warned_past_limit[warning];
    if (!pass->last_message_dropped) {
        pass->warned_past_limit[warning] = pass->warning_count++ >= HELD_WARNING_LIMIT;
        va_list arguments;
        va_start(arguments, format);
        hold(as, columns, warning ? SEVERITY_WARNING : SEVERITY_REMARK, warning, format, arguments);
        va_end(arguments);
    }
}

void asm_hold_note(Assembler *as, uint32_t file, uint32_t line, const char *text) {
    if (!as->pass.last_message_dropped) {
        const Location where = {as->files.items[file].path, line};
        held_add(&as->pass.messages, note_on(as->pass.last_message_order, PART_NOTE, where), "%s",
                 text);
    }
}

static bool wants_cure(const Assembler *as) {
    return as->context->sink.takes_cures && !as->pass.last_message_dropped;
}

static HeldMessage cure_of(uint64_t order, Location where) {
    return (HeldMessage){.order = order + PART_NOTE, .severity = SEVERITY_CURE, .where = where};
}

void asm_hold_cure(Assembler *as, AsmColumns columns, const char *format, ...) {
    if (wants_cure(as)) {
        va_list arguments;
        va_start(arguments, format);
        held_add_list(&as->pass.messages,
                      cure_of(as->pass.last_message_order, location_of(as, as->site, columns)),
                      format, arguments);
        va_end(arguments);
    }
}

void asm_hold_cure_at_start(Assembler *as, const char *operation, const char *operand) {
    if (wants_cure(as)) {
        const AsmSourceFile *file = &as->files.items[as->module];
        Location where = {file->path, 1, 1};
        const char *line = buffer_text(&file->content);
        for (; *line == ';'; line = strchr(line, '\n') + 1) {
            where.line++;
        }
        where.line += where.line > 1 && *line == '\n';
        held_add(&as->pass.messages, cure_of(as->pass.last_message_order, where), "        %s %s\n",
                 operation, operand);
    }
}

void asm_hold_closing_note(Assembler *as, const char *format, ...) {
    HeldMessages *held = &as->pass.messages;
    uint64_t last = 0;
    for (size_t i = 0; i < held->count; i++) {
        if (held->items[i].severity == SEVERITY_ERROR && held->items[i].order > last) {
            last = held->items[i].order;
        }
    }
    va_list arguments;
    va_start(arguments, format);
    held_add_list(held, note_on(last, PART_CLOSING, (Location){as->files.items[0].path}), format,
                  arguments);
    va_end(arguments);
}

bool asm_report_fatal_error(Assembler *as, uint32_t column, const char *format, ...) {
    if (!as->is_refused) {
        // Earlier messages most likely come from the same endless macro or repeat, many times over.
        held_free(&as->pass.messages);
        as->pass.error_count++;
        va_list arguments;
        va_start(arguments, format);
        hold(as, (AsmColumns){column}, SEVERITY_ERROR, NO_WARNING, format, arguments);
        va_end(arguments);
    }
    as->is_refused = as->pass.is_stopped = true;
    return false;
}

bool asm_report_step_limit(Assembler *as) {
    return asm_report_fatal_error(
        as, 0,
        "the source, with its macros, repeats and passes, is past the limit of %d million steps",
        ASM_STEP_LIMIT / 1000000);
}

bool asm_hold_syntax_messages(Assembler *as) {
    AsmSyntaxMessage *warning = &as->parser.warning;
    AsmSyntaxMessage *error = &as->parser.error;
    const bool ok = !error->column;
    if (!ok) {
        asm_hold_range_error(as, (AsmColumns){error->column, error->end_column}, "%s", error->text);
    } else if (warning->column) {
        asm_hold_range_warning(as, (AsmColumns){warning->column, warning->end_column},
                               warning->warning, "%s", warning->text);
    }
    warning->column = error->column = 0;
    return ok;
}

static bool is_same_line(AsmSite left, AsmSite right) {
    return left.file == right.file && left.line == right.line;
}

// Notes on the macro uses and INCLUDEs that led to a message. Of a long chain, only the innermost
// few and the outermost are shown. A macro that uses itself is shown once.
static void note_callers(Assembler *as, uint64_t order) {
    const AsmCaller *callers = as->pass.callers.items;
    uint32_t index = as->pass.message_callers.items[number_in(order)];
    for (uint32_t count = 0; index != NO_CALLER;) {
        const AsmCaller *caller = &callers[index];
        index = caller->site.caller;
        if (index != NO_CALLER &&
            (is_same_line(caller->site, callers[index].site) || ++count >= BACKTRACE_LIMIT)) {
            continue;
        }
        HeldMessage note = note_on(order, PART_BACKTRACE,
                                   location_of(as, caller->site, (AsmColumns){caller->column}));
        const char *gap = count >= BACKTRACE_LIMIT ? "and at the start of it all, " : "";
        if (caller->macro) {
            held_add(&as->pass.messages, note, "%sin the macro '%s', used here", gap,
                     caller->macro->text);
        } else {
            note.where.line_text = NULL;
            held_add(&as->pass.messages, note, "%sin the file included here", gap);
        }
    }
}

// A name may hold any character, so a curly quote shows up only as some other error on its line.
static void note_lookalike(Assembler *as, uint64_t order, Location where) {
    const char *text = where.line_text ? where.line_text : "";
    const size_t code_length = strcspn(text, ";\n");
    const size_t length =
        code_length < LOOKALIKE_SEARCH_LIMIT ? code_length : LOOKALIKE_SEARCH_LIMIT;
    for (size_t at = 0; at < length; at++) {
        uint32_t character = 0;
        const size_t size = utf8_decode(text + at, length - at, &character);
        if (*lookalike_advice(character)) {
            held_add(&as->pass.messages,
                     note_on(order, PART_LOOKALIKE, (Location){where.file, where.line}),
                     "'%.*s' is not ASCII%s", (int)size, text + at, lookalike_advice(character));
            where.column = (uint32_t)at + 1;
            where.end_column = where.column + (uint32_t)size;
            held_add(&as->pass.messages, cure_of(order, where), "%s", lookalike_cure(character));
            return;
        }
    }
}

// These notes are made only now, so that a pass which is thrown away does not pay for them.
void asm_report_messages(Assembler *as) {
    HeldMessages *held = &as->pass.messages;
    for (size_t i = 0, count = held->count; i < count; i++) {
        const HeldMessage message = held->items[i];
        if (message.severity == SEVERITY_ERROR) {
            note_lookalike(as, message.order, message.where);
        }
        if (message.severity == SEVERITY_ERROR || message.severity == SEVERITY_WARNING) {
            note_callers(as, message.order);
        }
    }
    held_report(held, as->context);
}
