#include "basic/source/pasted.h"

#include "basic/ascii.h"
#include "common/text/search.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

// The narrowest screens wrap at this column.
enum { NARROWEST_WRAP = 32 };

// RUN is any command that prints.
typedef enum { PROGRAM, COMMAND, RUN, PROMPT, MESSAGE, OUTPUT } LineRole;

// In a pattern, # is any number of digits and * is the rest of the line. Blanks do not count.
static const struct {
    const char *pattern;
    LineRole role;
} terminal_lines[] = {
    {"READY", PROMPT},
    {"READY.", PROMPT},
    {"OK", PROMPT},
    {"RUN#", RUN},
    {"CONT", RUN},
    {"LIST#", COMMAND},
    {"LIST#-#", COMMAND},
    {"LIST#,#", COMMAND},
    {"LLIST#", COMMAND},
    {"NEW", COMMAND},
    {"BYE", COMMAND},
    {"CLOAD*", COMMAND},
    {"CSAVE*", COMMAND},
    {"LOAD\"*", COMMAND},
    {"SAVE\"*", COMMAND},
    {"BREAK", MESSAGE},
    {"BREAKIN#", MESSAGE},
    {"#BYTESFREE", MESSAGE},
    {"EXIDYSTANDARD*", MESSAGE},
    {"COPYRIGHT*", MESSAGE},
};

static bool matches(const char *text, const char *pattern) {
    for (; *pattern && *pattern != '*'; pattern++) {
        text = basic_skip_blanks(text);
        if (*pattern == '#') {
            text += strspn(text, "0123456789");
        } else if (basic_to_capital(*text++) != (uint8_t)*pattern) {
            return false;
        }
    }
    return *pattern || basic_ends_line(*basic_skip_blanks(text));
}

static bool is_error_message(const char *text) {
    return text[0] == '?' && strnlen(text, 3) == 3 && strncmp(text + 3, " ERROR", 6) == 0;
}

static LineRole role_of(const BasicLine *line) {
    if (line->numbered) {
        return *line->body == 'B' && matches(line->body, "BYTESFREE") ? MESSAGE : PROGRAM;
    }
    // Some BASICs prompt with a sign, and the command follows it.
    const char *text = line->body + (*line->body == '>' || *line->body == ']');
    if (matches(text, "")) {
        return PROMPT;
    }
    for (size_t i = 0; i < COUNT_OF(terminal_lines); i++) {
        if (matches(text, terminal_lines[i].pattern)) {
            return terminal_lines[i].role;
        }
    }
    return is_error_message(line->body) ? MESSAGE : PROGRAM;
}

// What follows RUN is its output, as far as the next prompt. With no prompt to end it, only lines
// without numbers can be taken for that.
static void mark_output(const BasicProgram *program, uint8_t *roles) {
    const size_t count = program->lines.count;
    bool prompt_follows = false;
    for (size_t i = count, end = count; i-- > 0;) {
        for (size_t at = i + 1; roles[i] == RUN && at < end; at++) {
            if (!prompt_follows && program->lines.items[at].numbered) {
                break;
            }
            roles[at] = OUTPUT;
        }
        if (roles[i] == RUN || roles[i] == PROMPT || roles[i] == COMMAND) {
            prompt_follows = roles[i] == PROMPT;
            end = i;
        }
    }
}

static bool starts_statement(const BasicKeywordIndex *keywords, const char *text) {
    size_t length = 0;
    const uint8_t keyword = basic_keyword_at(keywords, text, &length);
    if (*text == '?' || *text == '{' || (keyword && keyword <= KEYWORD_NEW)) {
        return true;
    }
    const char *after = text + basic_label_length(text);
    after = basic_skip_blanks(after + (*after == '$'));
    return basic_is_letter(*text) && !keyword &&
           (*after == '=' || (*after == '(' && memchr(after, '=', strcspn(after, "\n"))));
}

// How a line's text ends, comments aside.
typedef struct {
    BasicTextMode mode;
    uint8_t last;     // the last character or keyword that is no blank
    bool awaits_jump; // an IF or an ON has not yet had its THEN, GOTO or GOSUB
} Ending;

static Ending ending_of(const BasicKeywordIndex *keywords, const char *text, BasicTextMode mode) {
    Ending ending = {mode};
    for (size_t length = 1; !basic_ends_line(*text); text += length) {
        const bool in_code = ending.mode == BASIC_IN_CODE;
        if (in_code && text[0] == '/' && text[1] == '/') {
            break;
        }
        const uint8_t keyword = in_code ? basic_keyword_at(keywords, text, &length) : 0;
        length = keyword ? length : 1;
        const uint8_t code = keyword ? keyword : (uint8_t)(*text & 0x7F);
        ending.mode = basic_mode_after(ending.mode, code);
        ending.last = basic_is_blank(code) ? ending.last : code;
        if (keyword == KEYWORD_IF || keyword == KEYWORD_ON) {
            ending.awaits_jump = true;
        } else if (keyword == KEYWORD_THEN || keyword == KEYWORD_GOTO || keyword == KEYWORD_GOSUB) {
            ending.awaits_jump = false;
        }
    }
    return ending;
}

// `line` has no number. Lines of that kind may be meant, so a sign of the break is needed.
static bool continues(const BasicKeywordIndex *keywords, const BasicLine *above, Ending ending,
                      const BasicLine *line) {
    if (!starts_statement(keywords, line->body)) {
        // Digits are a line number that is too large, which has an error of its own.
        return !basic_is_digit(*line->body);
    }
    switch (ending.mode) {
    case BASIC_IN_STRING:
    case BASIC_IN_DATA_STRING:
        return strcspn(line->body, "\"\n") < strcspn(line->body, "\n") &&
               ending_of(keywords, line->body, BASIC_IN_STRING).mode != BASIC_IN_STRING;
    case BASIC_IN_DATA:
        return ending.last == ',';
    case BASIC_IN_REMARK:
        return line->body == line->source && strcspn(above->source, "\n") >= NARROWEST_WRAP &&
               strcspn(line->body, "\"=:(\n") == strcspn(line->body, "\n") &&
               !matches(line->body, "REM*");
    default:
        return ending.awaits_jump || ending.last == ':' || ending.last == '(' ||
               ending.last == KEYWORD_FOR || ending.last == KEYWORD_LET ||
               (ending.last >= KEYWORD_TAB && ending.last < AFTER_KEYWORDS);
    }
}

// Returns whether every line of the program proper has a number, or is no statement by itself.
static bool warn_of_wrapped_lines(Context *context, const BasicProgram *program,
                                  const BasicKeywordIndex *keywords, const uint8_t *roles) {
    const BasicLine *head = NULL;       // the numbered line that the next may continue
    BasicTextMode mode = BASIC_IN_CODE; // in which the line above began
    bool has_numbers = false;
    bool has_free_statement = false;
    for (size_t i = 0; i < program->lines.count; i++) {
        const BasicLine *line = &program->lines.items[i];
        const bool adjoins = head && roles[i] == PROGRAM &&
                             line->place.caller == line[-1].place.caller &&
                             line->place.line - line[-1].place.line <= 2;
        // The rest of a DATA line may begin with digits, and so pass for a numbered line.
        if (adjoins && (!line->numbered || strchr(",;)", *line->body))) {
            const Ending ending = ending_of(keywords, line[-1].body, mode);
            if (line->numbered ? !program->verbatim && ending.mode != BASIC_IN_REMARK
                               : continues(keywords, line - 1, ending, line)) {
                report_warning(
                    context, basic_line_location(program, line, basic_skip_blanks(line->source)),
                    WARNING_WRAPPED_LINE,
                    "this looks like the rest of line %u, wrapped%s, but it becomes a line of its "
                    "own; join the two",
                    head->number,
                    ending.last == KEYWORD_THEN ? " or in another BASIC's block IF" : "");
                mode = ending.mode;
                continue;
            }
        }
        head = line->numbered && roles[i] == PROGRAM ? line : NULL;
        mode = BASIC_IN_CODE;
        has_numbers |= head != NULL;
        has_free_statement |=
            !line->numbered && roles[i] == PROGRAM && starts_statement(keywords, line->body);
    }
    return has_numbers && !has_free_statement;
}

static void leave_out_terminal_lines(Context *context, BasicProgram *program,
                                     const uint8_t *roles) {
    static const char *const names[] = {
        [COMMAND] = "a command", [RUN] = "a command",           [PROMPT] = "BASIC's prompt",
        [MESSAGE] = "a message", [OUTPUT] = "what RUN printed",
    };
    for (size_t i = 0; i < program->lines.count; i++) {
        const BasicLine *line = &program->lines.items[i];
        if (roles[i] != PROGRAM && (roles[i] != OUTPUT || roles[i - 1] != OUTPUT)) {
            size_t more = 0;
            while (roles[i] == OUTPUT && roles[i + more + 1] == OUTPUT) {
                more++;
            }
            const char *start = basic_skip_blanks(line->source);
            Buffer rest = {0};
            if (more) {
                buffer_printf(&rest, ", with %zu more line%s", more, more == 1 ? "" : "s");
            }
            report_warning(context, basic_line_range(program, line, start, text_line_end(start)),
                           WARNING_CAPTURED_TEXT,
                           "this looks like %s and not a line of the program, so it is left out%s",
                           names[roles[i]], buffer_text(&rest));
            buffer_free(&rest);
        }
    }
    size_t kept = 0;
    size_t label = 0;
    for (size_t i = 0; i < program->lines.count; i++) {
        for (; label < program->labels.count && program->labels.items[label].line == i; label++) {
            program->labels.items[label].line = (uint32_t)kept;
        }
        if (roles[i] == PROGRAM) {
            program->lines.items[kept++] = program->lines.items[i];
        }
    }
    program->lines.count = kept;
}

// Where other lines have no numbers either, a command may be meant. READY hardly is, yet it passes
// every other check.
static void warn_of_kept_prompts(Context *context, const BasicProgram *program,
                                 const uint8_t *roles) {
    for (size_t i = 0; i < program->lines.count; i++) {
        const BasicLine *line = &program->lines.items[i];
        if (roles[i] == PROMPT && matches(line->body, "READY")) {
            report_warning(context, basic_line_location(program, line, line->body),
                           WARNING_CAPTURED_TEXT,
                           "this looks like BASIC's prompt, but other lines have no numbers "
                           "either, so it is stored as READ Y");
        }
    }
}

static bool ends_with_colon_or_then(const BasicLine *line) {
    const char *end = text_line_end(line->source);
    return end[-1] == ':' || (end - line->source >= 4 && strncasecmp(end - 4, "THEN", 4) == 0);
}

// A LineRole for each line, and PROGRAM after the last.
static uint8_t *find_roles(const BasicProgram *program, const BasicKeywordIndex *keywords) {
    const BasicLine *lines = program->lines.items;
    uint8_t *roles = allocate(program->lines.count + 1, sizeof *roles);
    size_t last_prompt = 0;
    for (size_t i = 0; i < program->lines.count; i++) {
        roles[i] = (uint8_t)role_of(&lines[i]);
        last_prompt = roles[i] == PROMPT ? i : last_prompt;
    }
    for (size_t i = 1; i < program->lines.count; i++) {
        if (roles[i] != PROMPT && roles[i - 1] == PROGRAM && lines[i - 1].numbered &&
            ends_with_colon_or_then(&lines[i - 1])) {
            // It is the rest of a wrapped line, even if it says RUN.
            roles[i] = PROGRAM;
        } else if (roles[i] == PROGRAM && roles[i - 1] == PROMPT && i < last_prompt &&
                   !lines[i].numbered && starts_statement(keywords, lines[i].body)) {
            // A statement between prompts was typed as a command.
            const bool prints = *lines[i].body == '?' || matches(lines[i].body, "PRINT*") ||
                                matches(lines[i].body, "GOTO#");
            roles[i] = prints ? RUN : COMMAND;
        }
    }
    // A line with a label is meant.
    for (size_t i = 0; i < program->labels.count; i++) {
        roles[program->labels.items[i].line] = PROGRAM;
    }
    if (!program->labels.count) {
        mark_output(program, roles);
    }
    return roles;
}

void basic_tidy_pasted_lines(Context *context, BasicProgram *program) {
    const size_t count = program->lines.count;
    size_t numbered = 0;
    bool has_odd_start = false;
    for (size_t i = 0; i < count; i++) {
        const BasicLine *line = &program->lines.items[i];
        numbered += line->numbered;
        has_odd_start |= *line->body == ',' || *line->body == ';' || *line->body == ')';
    }
    if (!numbered || (numbered == count && !has_odd_start)) {
        return;
    }
    const BasicKeywordIndex keywords = basic_keyword_index();
    uint8_t *roles = find_roles(program, &keywords);
    if (warn_of_wrapped_lines(context, program, &keywords, roles)) {
        leave_out_terminal_lines(context, program, roles);
    } else {
        warn_of_kept_prompts(context, program, roles);
    }
    free(roles);
}
