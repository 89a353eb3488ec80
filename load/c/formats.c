#include "load/c/formats.h"

#include "common/text/search.h"
#include "load/c/tokens.h"

#include <string.h>

typedef struct {
    const CSources *sources;
    const CModules *modules;
    uint32_t file;
} Checker;

// `text` is what follows the percent sign, and has `length` bytes before the letter. NULL if it
// works.
static const char *what_is_lacking(const char *text, size_t length) {
    const char letter = text[length];
    const bool has_precision = memchr(text, '.', length);
    if (!letter) {
        return NULL;
    }
    if (strchr("fFeEgGaA", letter)) {
        return "cannot print a float";
    }
    if (bytes_find(text, length, "ll", 2) || memchr(text, 'j', length)) {
        return "cannot print more than 32 bits";
    }
    if (memchr(text, '*', length)) {
        return "cannot take a width or a precision from an argument";
    }
    if (memchr(text, '#', length)) {
        return "lacks the flag #";
    }
    if (has_precision && strchr("diouxX", letter)) {
        return "ignores the precision of a number";
    }
    if (letter == 'c' && strcspn(text, "123456789") < length) {
        return "ignores the width of a character";
    }
    return letter == 'n' ? "cannot store a count" : NULL;
}

// A call may stand in a part that #if leaves out, and then its format is in no module.
static bool is_compiled_in(const CModules *modules, const char *text, size_t length) {
    for (size_t i = 0; i < modules->count; i++) {
        const CModule *module = &modules->items[i];
        if (module->kind == C_MODULE_COMPILED &&
            bytes_find(buffer_text(&module->text), module->text.length, text, length)) {
            return true;
        }
    }
    return false;
}

static Location location_of(const Checker *checker, const char *place) {
    const char *line = buffer_text(&checker->sources->files.items[checker->file].text);
    uint32_t number = 1;
    for (const char *end; (end = text_line_end(line)) < place; number++) {
        line = end + 1;
    }
    return c_sources_location(checker->sources, (CPlace){checker->file, number},
                              (uint32_t)(place - line) + 1);
}

static void check_string(const Checker *checker, const char *quote) {
    for (const char *at = quote + 1; *at && *at != '"' && *at != '\n'; at++) {
        if (*at == '%') {
            const size_t length = strspn(at + 1, "-+ #0123456789.*hljztL");
            const char *lack = what_is_lacking(at + 1, length);
            if (lack && is_compiled_in(checker->modules, at, length + 2)) {
                report_warning(checker->sources->workspace->context, location_of(checker, at),
                               WARNING_COMPILER, "'%.*s' will print wrongly: SDCC's printf %s",
                               (int)length + 2, at, lack);
            }
            at += length + (at[length + 1] == '%');
        } else {
            at += *at == '\\' && at[1];
        }
    }
}

// The token after the first comma that is in no inner brackets, or the call's end.
static const char *second_argument(const char *at) {
    for (int depth = 0; *at && *at != ';' && (depth > 0 || *at != ')'); at = c_token_after(at)) {
        if (*at == ',' && depth == 0) {
            return c_token_after(at);
        }
        depth += (*at == '(') - (*at == ')');
    }
    return at;
}

static void check_file(const Checker *checker) {
    const char *at = c_token_at(buffer_text(&checker->sources->files.items[checker->file].text));
    while (*at) {
        const bool is_first = c_token_is(at, "printf") || c_token_is(at, "vprintf");
        const bool is_second = c_token_is(at, "sprintf") || c_token_is(at, "vsprintf");
        at = c_token_after(at);
        if ((is_first || is_second) && *at == '(') {
            at = is_first ? c_token_after(at) : second_argument(c_token_after(at));
            for (; *at == '"'; at = c_token_after(at)) {
                check_string(checker, at);
            }
        }
    }
}

void c_check_formats(const CSources *sources, const CModules *modules) {
    bool is_used = false;
    for (size_t i = 0; i < modules->count; i++) {
        is_used |= modules->items[i].kind == C_MODULE_RUNTIME &&
                   c_names_find(&modules->items[i].defined, C_FORMATTER_NAME);
    }
    for (uint32_t file = 0; is_used && file < sources->files.count; file++) {
        check_file(&(Checker){sources, modules, file});
    }
}
