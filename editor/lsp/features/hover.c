// Hover: a name's value and comment, a keyword's use, or what a line's instructions cost.
#include "asm/disassembler/decode.h"
#include "basic/ascii.h"
#include "basic/program.h"
#include "common/text/number.h"
#include "editor/lsp/features/flags.h"
#include "editor/lsp/features/manual.h"
#include "editor/lsp/features/timing.h"
#include "inspect/test_runner/script.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum {
    COMMENT_LINE_LIMIT = 20,
    SHOWN_LINE_LIMIT = 200,
    SHOWN_INSTRUCTION_LIMIT = 8,
    SHOWN_BYTE_LIMIT = 16
};

typedef struct {
    LspRequest *request;
    LspView view;
    LspPlace place; // what it is about
    Buffer text;
} Hover;

static Buffer *new_paragraph(Hover *hover) {
    buffer_append_text(&hover->text, hover->text.length ? "\n\n" : "");
    return &hover->text;
}

// A user's text goes only here, between fences longer than any run of backticks in it. Frees
// `code`.
static void add_code(Hover *hover, Buffer *code) {
    size_t fence = hover->request->server->takes_markdown ? strlen("```") : 0;
    for (const char *at = buffer_text(code); fence && (at = strchr(at, '`'));
         at += strspn(at, "`")) {
        fence = strspn(at, "`") < fence ? fence : strspn(at, "`") + 1;
    }
    Buffer *out = new_paragraph(hover);
    buffer_append_repeated(out, '`', fence);
    buffer_printf(out, "%s%s%s", fence ? "\n" : "", buffer_text(code), fence ? "\n" : "");
    buffer_append_repeated(out, '`', fence);
    buffer_free(code);
}

static void add_manual(Hover *hover, LspTopic topic, const char *word) {
    Buffer entry = {0};
    if (lsp_append_from_manual(&entry, topic, word)) {
        Buffer *out = new_paragraph(hover);
        for (const char *at = buffer_text(&entry); *at; at++) {
            buffer_append(out, at, *at != '`' || hover->request->server->takes_markdown);
        }
    }
    buffer_free(&entry);
}

static void append_value(Buffer *out, int64_t value) {
    const bool is_word = value >= INT16_MIN && value <= UINT16_MAX;
    asm_append_hex(out, is_word ? (uint16_t)value : (uint32_t)value,
                   value >= 0 && value <= UINT8_MAX ? 2 : 4);
    buffer_printf(out, " = %" PRId64, value);
}

static bool is_comment(LspLine line) {
    const char *first = basic_skip_blanks(line.text);
    return *first == ';' || *first == '\'' || (first[0] == '/' && first[1] == '/');
}

// The line that defines the name, under the comment that leads to it.
static void add_source(Hover *hover, const IndexedName *name) {
    const char *path = hover->view.survey->index.files.items[name->file];
    const LspText *text = lsp_text(&hover->request->project->texts, path);
    uint32_t first = name->line;
    while (first > 1 && name->line - first < COMMENT_LINE_LIMIT &&
           is_comment(lsp_line(text, first - 1))) {
        first--;
    }
    Buffer code = {0};
    for (uint32_t number = first; number <= name->line; number++) {
        const LspLine line = lsp_line(text, number);
        buffer_printf(&code, "%s%.*s", number > first ? "\n" : "",
                      (int)(line.length < SHOWN_LINE_LIMIT ? line.length : SHOWN_LINE_LIMIT),
                      line.text);
    }
    if (code.length) {
        add_code(hover, &code);
    }
    buffer_free(&code);
}

static void add_routine_total(Hover *hover, const IndexedName *name) {
    LspView home = hover->view;
    const char *path = home.survey->index.files.items[name->file];
    home.file = lsp_file_in(home.survey, path);
    const LspTiming timing = lsp_timing_of(&home, lsp_text(&hover->request->project->texts, path));
    const LspTime time = lsp_time_of_lines(&timing, name->line,
                                           lsp_routine_end(&home, name->line, timing.line_count));
    if (time.count > 0) {
        buffer_append_text(new_paragraph(hover), "Up to the next label: ");
        lsp_append_total(&hover->text, time);
    }
    free(timing.lines);
}

static const char *remark_on(const IndexedName *name) {
    switch (name->kind) {
    case NAME_UNDEFINED:
        return "It is not defined.";
    case NAME_VARIABLE:
        return "A variable, with the last value that it is given.";
    case NAME_MACRO:
        return "A macro.";
    case NAME_PARAMETER:
        return "It has a new meaning at each use of its macro.";
    case NAME_BASIC_VARIABLE:
        return !strncmp(name->text, "FN", 2) ? "A function."
               : strchr(name->text, '(')
                   ? strchr(name->text, '$') ? "An array of strings." : "An array of numbers."
               : strchr(name->text, '$') ? "A string."
                                         : "A number.";
    default:
        return name->has_value || name->kind >= NAME_MODULE ? NULL
                                                            : "This build gives it no value.";
    }
}

static void describe_name(Hover *hover) {
    const NameIndex *index = &hover->view.survey->index;
    const IndexedName *name = name_of_word(index, hover->view.word);
    hover->place = lsp_place_of(index, hover->view.word);
    Buffer head = {0};
    buffer_printf(&head, "%s%s", name->kind == NAME_BASIC_LINE ? "line " : "", name->text);
    if (name->has_value && name->kind == NAME_BASIC_LABEL) {
        buffer_printf(&head, " = line %" PRId64, name->value);
    } else if (name->has_value && name->kind != NAME_BASIC_LINE) {
        buffer_append_text(&head, " = ");
        append_value(&head, name->value);
    }
    add_code(hover, &head);
    if (remark_on(name)) {
        buffer_append_text(new_paragraph(hover), remark_on(name));
    }
    if (name->line) {
        add_source(hover, name);
    }
    if (name->is_standard) {
        add_manual(hover, LSP_ON_FIRMWARE, name->text);
    }
    if (name->kind == NAME_LABEL && name->has_value) {
        add_routine_total(hover, name);
    }
}

static void append_instruction(Buffer *code, const SourceSpan *span) {
    const Disassembly line = disassemble_instruction(span->code, span->address, NULL);
    buffer_printf(code, "%s%04X ", code->length ? "\n" : "", span->address);
    for (uint32_t i = 0; i < INSTRUCTION_LENGTH_LIMIT; i++) {
        buffer_printf(code, i < span->length ? " %02X" : "   ", span->code[i]);
    }
    buffer_printf(code, "  %s\nT-states: ", line.text);
    if (line.t_states_taken == line.t_states) {
        buffer_printf(code, "%u", line.t_states);
    } else {
        buffer_printf(code,
                      line.flow == FLOW_REPEAT ? "%u a round, and %u for the last"
                                               : "%u if taken, %u if not",
                      line.t_states_taken, line.t_states);
    }
    buffer_append_text(code, "\nFlags: ");
    lsp_append_flag_effects(code, span->code);
}

// The fingerprint begins with all of memory.
static void append_data(Buffer *code, const AsmOutline *outline, const SourceSpan *span,
                        uint32_t length) {
    buffer_printf(code, "%s%04X ", code->length ? "\n" : "", span->address);
    for (uint32_t i = 0; span->kind == SPAN_DATA && i < length && i < SHOWN_BYTE_LIMIT; i++) {
        buffer_printf(code, " %02X",
                      outline->fingerprint.bytes[(uint16_t)(span->load_address + i)]);
    }
    buffer_printf(code, "%s  (%u byte%s)",
                  span->kind == SPAN_DATA && length > SHOWN_BYTE_LIMIT ? " ..." : "", length,
                  length == 1 ? "" : "s");
}

// What the line made when it was first read.
static void describe_line(Hover *hover) {
    const AsmOutline *outline = &hover->view.survey->outline;
    const SourceSpan *spans = outline->map.spans.items;
    const SourceSpan *first = NULL;
    Buffer code = {0};
    for (size_t i = 0, shown = 0; i < outline->map.spans.count && shown < SHOWN_INSTRUCTION_LIMIT;
         i++) {
        const SourcePlace place = spans[i].place;
        if (place.line != hover->place.line || (first && place.reading != first->place.reading) ||
            strcmp(outline->map.files.items[place.file], hover->place.path) != 0) {
            continue;
        }
        const SourceSpan *span = &spans[i];
        uint32_t length = span->length;
        while (span->kind != SPAN_CODE && i + 1 < outline->map.spans.count &&
               spans[i + 1].kind == span->kind && spans[i + 1].place.reading == place.reading) {
            length += spans[++i].length;
        }
        first = first ? first : span;
        shown++;
        if (span->kind == SPAN_CODE) {
            append_instruction(&code, span);
        } else {
            append_data(&code, outline, span, length);
        }
    }
    if (code.length) {
        add_code(hover, &code);
    }
}

static bool is_directive(const NameIndex *index, const char *word) {
    bool found = false;
    for (size_t i = 0; i < index->names.count && !found; i++) {
        found = index->names.items[i].kind == NAME_DIRECTIVE &&
                !strcasecmp(index->names.items[i].text, word);
    }
    return found;
}

static void describe_assembly(Hover *hover, const char *word) {
    int64_t value = 0;
    const bool has_mark =
        hover->place.start > 0 &&
        strchr("#&%",
               lsp_line(hover->request->text, hover->place.line).text[hover->place.start - 1]);
    if (!has_mark && parse_number(word, strlen(word), &value) && value <= UINT32_MAX) {
        Buffer number = {0};
        append_value(&number, value);
        add_code(hover, &number);
    }
    describe_line(hover);
    const NameIndex *index = &hover->view.survey->index;
    if (is_directive(index, word) || (*word == '.' && is_directive(index, word + 1))) {
        add_manual(hover, LSP_ON_DIRECTIVES, is_directive(index, word) ? word : word + 1);
    }
}

// Keywords need no spaces around them, so the line is read from its start.
static void describe_basic(Hover *hover) {
    const BasicKeywordIndex keywords = basic_keyword_index();
    const LspLine line = lsp_line(hover->request->text, hover->place.line);
    const uint32_t offset = hover->request->start.offset;
    size_t length = 1;
    for (uint32_t at = hover->place.start; at <= offset && at < line.length;
         at += (uint32_t)length) {
        length = 1;
        const uint8_t keyword = basic_keyword_at(&keywords, line.text + at, &length);
        if (keyword && basic_is_letter(line.text[at]) && at + length > offset) {
            hover->place.start = at;
            hover->place.end = at + (uint32_t)length;
            add_manual(hover, LSP_ON_BASIC, basic_keyword_text(keyword));
        }
    }
}

static void describe_script(Hover *hover, const char *word) {
    for (size_t i = 0; script_keyword(i); i++) {
        if (strcasecmp(script_keyword(i), word) == 0) {
            add_manual(hover, LSP_ON_SCRIPTS, word);
            return;
        }
    }
}

json_t *lsp_hover(LspRequest *request) {
    const Json *json = request->json;
    Hover hover = {request, lsp_view_at_word(request), lsp_run_at(request)};
    const LspLine line = lsp_line(request->text, hover.place.line);
    char *word = copy_substring(line.text + hover.place.start, hover.place.end - hover.place.start);
    const LspLanguage language = request->text->language;
    // In BASIC a keyword may begin just where a name ends.
    const bool is_past_word = hover.view.word && hover.view.word->end == request->start.offset &&
                              hover.place.end > request->start.offset &&
                              basic_is_letter(line.text[request->start.offset]);
    if (hover.view.word && !is_past_word) {
        describe_name(&hover);
    } else if (hover.view.survey && *word && !lsp_is_in_prose(request)) {
        if (language == LSP_BASIC) {
            describe_basic(&hover);
        } else if (language == LSP_SCRIPT) {
            describe_script(&hover, word);
        } else {
            describe_assembly(&hover, word);
        }
    }
    json_t *result = NULL;
    if (hover.text.length) {
        result = json_make(json, "{s{ss so} so}", "contents", "kind",
                           request->server->takes_markdown ? "markdown" : "plaintext", "value",
                           json_text(json, buffer_text(&hover.text)), "range",
                           lsp_range(request->server, hover.place));
    }
    buffer_free(&hover.text);
    free(word);
    return result;
}
