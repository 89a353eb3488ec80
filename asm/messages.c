#include "asm/messages.h"

#include "common/lookalikes.h"
#include "common/text.h"

#include <stdlib.h>
#include <string.h>

enum { BACKTRACE_LIMIT = 8, HELD_WARNING_LIMIT = 10000, TEXT_LIMIT = 2000 };

typedef struct Message {
    Site site;
    uint32_t column;
    uint32_t sequence;
    Severity severity;
    Warning warning;
    const char *text;
    const char *note; // may be NULL
    uint32_t note_file, note_line;
} Message;

PRINTF_LIKE(5, 0)
static void hold(Assembler *as, uint32_t column, Severity severity, Warning warning,
                 const char *format, va_list arguments) {
    char *text = format_string_list(format, arguments);
    const char *copy = arena_copy(&as->pass.arena, text, strnlen(text, TEXT_LIMIT));
    free(text);
    LIST_APPEND(&as->pass.messages, (Message){as->site, column, (uint32_t)as->pass.messages.count,
                                              severity, warning, copy});
}

void hold_error_at(Assembler *as, Site site, uint32_t column, const char *text) {
    const Site current = as->site;
    as->site = site;
    hold_error(as, column, "%s", text);
    as->site = current;
}

void hold_error(Assembler *as, uint32_t column, const char *format, ...) {
    Pass *pass = &as->pass;
    pass->last_message_dropped = as->is_refused || pass->error_count++ > MESSAGE_LIMIT;
    if (!pass->last_message_dropped) {
        va_list arguments;
        va_start(arguments, format);
        hold(as, column, SEVERITY_ERROR, NO_WARNING, format, arguments);
        va_end(arguments);
    } else if (pass->guesses.count == 0 && !pass->must_repeat) {
        pass->is_stopped = true;
        pass->names_are_missing = true;
    }
}

void hold_warning(Assembler *as, uint32_t column, Warning warning, const char *format, ...) {
    Pass *pass = &as->pass;
    // Past the limit, each kind still gets through once, since it may have been made an error.
    bool is_new_kind = true;
    if (pass->warning_count >= HELD_WARNING_LIMIT) {
        for (size_t i = pass->messages.count; is_new_kind && i-- > HELD_WARNING_LIMIT;) {
            is_new_kind = pass->messages.items[i].warning != warning;
        }
    }
    pass->last_message_dropped = !is_new_kind;
    if (is_new_kind) {
        pass->warning_count++;
        va_list arguments;
        va_start(arguments, format);
        hold(as, column, warning ? SEVERITY_WARNING : SEVERITY_REMARK, warning, format, arguments);
        va_end(arguments);
    }
}

void hold_note(Assembler *as, uint32_t file, uint32_t line, const char *text) {
    if (!as->pass.last_message_dropped) {
        Message *message = &as->pass.messages.items[as->pass.messages.count - 1];
        message->note = text;
        message->note_file = file;
        message->note_line = line;
    }
}

bool refuse_source(Assembler *as, uint32_t column, const char *format, ...) {
    if (!as->is_refused) {
        // What came before is most likely the same runaway, many times over.
        as->pass.messages.count = 0;
        as->pass.error_count++;
        va_list arguments;
        va_start(arguments, format);
        hold(as, column, SEVERITY_ERROR, NO_WARNING, format, arguments);
        va_end(arguments);
    }
    as->is_refused = as->pass.is_stopped = true;
    return false;
}

bool refuse_more_steps(Assembler *as) {
    return refuse_source(
        as, 0,
        "the source, with its macros, repeats and passes, is past the limit of %d million steps",
        STEP_LIMIT / 1000000);
}

bool pass_on_complaints(Assembler *as) {
    Complaint *warning = &as->parser.warning;
    Complaint *error = &as->parser.error;
    const bool ok = !error->column;
    if (!ok) {
        hold_error(as, error->column, "%s", error->text);
    } else if (warning->column) {
        hold_warning(as, warning->column, warning->warning, "%s", warning->text);
    }
    warning->column = error->column = 0;
    return ok;
}

static Location location_of(const Assembler *as, Site site, uint32_t column) {
    return (Location){as->files.items[site.file].path, site.line, column, site.text};
}

static bool is_same_line(Site left, Site right) {
    return left.file == right.file && left.line == right.line;
}

// A long one shows its inner end and its outermost line, and a line that uses itself shows once.
static void show_backtrace(const Assembler *as, uint32_t index) {
    const Caller *callers = as->pass.callers.items;
    for (uint32_t count = 0; index != NO_CALLER;) {
        const Caller *caller = &callers[index];
        index = caller->site.caller;
        if (index != NO_CALLER &&
            (is_same_line(caller->site, callers[index].site) || ++count >= BACKTRACE_LIMIT)) {
            continue;
        }
        Location where = location_of(as, caller->site, caller->column);
        const char *gap = count >= BACKTRACE_LIMIT ? "and at the start of it all, " : "";
        if (caller->macro) {
            report_note(as->context, where, "%sin the macro '%s', used here", gap,
                        caller->macro->text);
        } else {
            where.line_text = NULL;
            report_note(as->context, where, "%sin the file included here", gap);
        }
    }
}

// A name may hold any character, so a curly quote shows up only as some other error on its line.
static void note_lookalike(Context *context, Location where) {
    const char *text = where.line_text ? where.line_text : "";
    const size_t code_length = strcspn(text, ";\n");
    const size_t length = code_length < TEXT_LIMIT ? code_length : TEXT_LIMIT;
    for (size_t at = 0; at < length; at++) {
        uint32_t character = 0;
        const size_t size = utf8_decode(text + at, length - at, &character);
        if (*lookalike_advice(character)) {
            report_note(context, (Location){where.file, where.line}, "'%.*s' is not ASCII%s",
                        (int)size, text + at, lookalike_advice(character));
            return;
        }
    }
}

static int compare_messages(const void *left_item, const void *right_item) {
    const Message *left = left_item;
    const Message *right = right_item;
    const bool is_earlier = left->site.order != right->site.order
                                ? left->site.order < right->site.order
                                : left->sequence < right->sequence;
    return is_earlier ? -1 : 1;
}

void show_messages(Assembler *as) {
    Pass *pass = &as->pass;
    if (pass->messages.count > 1) {
        qsort(pass->messages.items, pass->messages.count, sizeof(Message), compare_messages);
    }
    for (size_t i = 0; i < pass->messages.count; i++) {
        const Message *message = &pass->messages.items[i];
        const Location where = location_of(as, message->site, message->column);
        if (message->severity == SEVERITY_REMARK) {
            report_remark(as->context, (Location){where.file, where.line}, "%s", message->text);
            continue;
        }
        if (message->warning) {
            report_warning(as->context, where, message->warning, "%s", message->text);
        } else {
            emit_error(as->context, where, "%s", message->text);
            note_lookalike(as->context, where);
        }
        if (message->note) {
            const Location other = {as->files.items[message->note_file].path, message->note_line};
            report_note(as->context, other, "%s", message->note);
        }
        show_backtrace(as, message->site.caller);
    }
}
