#include "basic/check/analysis.h"

#include "basic/check/hidden_keywords.h"
#include "basic/check/parser.tab.h"
#include "basic/check/scanner.lex.h"
#include "basic/source/ascii.h"
#include "basic/stored/keywords.h"
#include "basic/stored/number.h"
#include "common/charset.h"
#include "common/search.h"

#include <stdlib.h>
#include <string.h>

enum { USR_PAGE_ADDRESS = 261, ACCUMULATOR = 0x01BF, FOUND_LIMIT = 24 };

uint32_t scan_name(Analysis *analysis, TextSpan span) {
    const uint8_t *text = analysis->program->text.bytes;
    while (text[span.end - 1] == ' ') {
        span.end--;
    }
    uint32_t second = span.start + 1;
    while (second < span.end && text[second] == ' ') {
        second++;
    }
    const uint8_t code = second < span.end ? text[second] : 0;
    const int rank = is_digit(code) ? 1 + code - '0' : is_capital(code) ? 11 + code - 'A' : 0;
    const int key = ((text[span.start] - 'A') * SECOND_CHARACTERS + rank) * NAME_KINDS +
                    (text[span.end - 1] == '$' ? NAME_STRING : 0);
    LIST_APPEND(&analysis->uses, (NameUse){span, (NameKey)key, USE_READ});
    return (uint32_t)analysis->uses.count - 1;
}

// Only whole numbers are followed, since addresses and sizes are written so.
Value scan_number(const char *text, size_t length) {
    uint32_t number = 0;
    for (size_t i = 0; i < length; i++) {
        if (is_digit(text[i]) && number <= ADDRESS_SPACE) {
            number = number * 10 + (uint32_t)(text[i] - '0');
        } else if (text[i] != ' ') {
            return (Value){0};
        }
    }
    return (Value){.is_constant = true, .is_estimated = true, .number = (float)number};
}

void start_statement(Analysis *analysis, uint32_t offset) {
    analysis->statement_start = offset;
    analysis->first_use = analysis->uses.count;
}

static void describe(Buffer *out, const uint8_t *text, TextSpan span) {
    const uint8_t first = text[span.start];
    if (!first || first == '"') {
        buffer_append_text(out, first ? "a string" : "the end of the line");
        return;
    }
    while (text[span.end - 1] == ' ') {
        span.end--;
    }
    buffer_append_byte(out, '\'');
    for (uint32_t at = span.start; at < span.end && at < span.start + FOUND_LIMIT; at++) {
        if (is_keyword(text[at])) {
            buffer_append_text(out, keyword_text(text[at]));
        } else {
            append_code(out, text[at]);
        }
        if (first == ':' || mode_after(TEXT_CODE, text[at]) != TEXT_CODE) {
            break;
        }
    }
    buffer_append_byte(out, '\'');
}

void note_syntax_error(Analysis *analysis, TextSpan found, const char *expected) {
    Buffer what = {0};
    describe(&what, analysis->program->text.bytes, found);
    if (expected) {
        add_finding(&analysis->findings, FINDING_SYNTAX, found.start,
                    "syntax error: expected %s, but found %s", expected, buffer_text(&what));
    } else {
        add_finding(&analysis->findings, FINDING_SYNTAX, found.start,
                    "syntax error: %s cannot stand here", buffer_text(&what));
    }
    buffer_free(&what);
    find_keyword_behind_error(analysis, found.start);
}

void abandon_statement(Analysis *analysis, uint32_t end) {
    for (size_t i = analysis->first_use; i < analysis->uses.count; i++) {
        NameUse *use = &analysis->uses.items[i];
        if (use->kind == USE_READ && use->span.start < end) {
            use->kind = USE_UNKNOWN;
            use->key |= *skip_blanks(buffer_text(&analysis->program->text) + use->span.end) == '('
                            ? NAME_ARRAY
                            : 0;
        }
    }
    analysis->first_use = analysis->uses.count;
}

void note_tape_statement(Analysis *analysis, TextSpan statement) {
    const char *text = buffer_text(&analysis->program->text);
    const char *at = skip_blanks(text + statement.start + 1);
    if (*at != '*' && (uint8_t)*at != KEYWORD_TIMES) {
        return;
    }
    at += 1 + strspn(at + 1, " 0123456789,");
    if (is_capital(*at)) {
        const uint32_t start = (uint32_t)(at - text);
        while (is_capital(*at) || is_digit(*at)) {
            at++;
        }
        const uint32_t use = scan_name(analysis, (TextSpan){start, (uint32_t)(at - text)});
        analysis->uses.items[use].key |= NAME_ARRAY;
        if ((uint8_t)text[statement.start] == KEYWORD_CLOAD) {
            analysis->uses.items[use].kind = USE_SET;
        }
    }
}

void note_ignored_text(Analysis *analysis, TextSpan text) {
    const bool is_else =
        strncmp(buffer_text(&analysis->program->text) + text.start, "ELSE", 4) == 0;
    add_finding(&analysis->findings, FINDING_IGNORED_TEXT, text.start,
                is_else ? "this BASIC has no ELSE, and ignores what follows a jump's line number"
                        : "BASIC ignores what follows a jump's line number");
}

void note_text_after_choices(Analysis *analysis, TextSpan text) {
    add_finding(&analysis->findings, FINDING_IGNORED_TEXT, text.start,
                "this is no line number: it is ignored if ON jumps, and a syntax error if not");
}

void note_input_without_variable(Analysis *analysis, TextSpan keyword) {
    add_finding(&analysis->findings, FINDING_EMPTY_INPUT, keyword.start,
                "INPUT has no variable, so any reply but RETURN alone is a syntax error");
}

Value variable_value(const Analysis *analysis, uint32_t use) {
    const NameKey key = analysis->uses.items[use].key;
    const Value last = analysis->last_assigned[key];
    return (Value){
        .is_string = key & NAME_STRING, .is_estimated = last.is_estimated, .number = last.number};
}

static bool lies_in_program(const Analysis *analysis, float address) {
    const Program *program = analysis->program;
    const size_t end = BASIC_PROGRAM_START + program_size(program) + program->after.length;
    return address >= BASIC_PROGRAM_START && address < (float)end;
}

void note_assignment(Analysis *analysis, uint32_t use, Value value, TextSpan where) {
    NameUse *target = &analysis->uses.items[use];
    target->kind = USE_SET;
    need_type(analysis, target->key & NAME_STRING, value, where);
    analysis->last_assigned[target->key] = value;
}

void take_input(Analysis *analysis, uint32_t use) {
    NameUse *target = &analysis->uses.items[use];
    target->kind = USE_SET;
    analysis->last_assigned[target->key] = (Value){0};
}

float count_elements(float elements, Value bound) {
    const bool known = bound.is_constant && bound.number >= 0;
    const float count = known ? elements * (bound.number + 1) : 0;
    return count < 1e9F ? count : 1e9F;
}

void note_dimension(Analysis *analysis, uint32_t use, float elements) {
    NameUse *array = &analysis->uses.items[use];
    array->key |= NAME_ARRAY;
    array->kind = USE_DIMENSIONED;
    if (!analysis->dimensioned[array->key]) {
        analysis->dimensioned[array->key] = true;
        analysis->array_bytes += (uint64_t)elements * BASIC_NUMBER_SIZE;
    }
}

void need_numeric_name(Analysis *analysis, uint32_t use) {
    need_type(analysis, false, variable_value(analysis, use), analysis->uses.items[use].span);
}

void define_function(Analysis *analysis, uint32_t name, uint32_t parameter) {
    NameUse *uses = analysis->uses.items;
    need_numeric_name(analysis, name);
    need_numeric_name(analysis, parameter);
    uses[name].key |= NAME_FUNCTION;
    uses[name].kind = USE_SET;
    for (size_t i = parameter; i < analysis->uses.count; i++) {
        if (uses[i].key == uses[parameter].key) {
            uses[i].kind = USE_PARAMETER;
        }
    }
}

void report_mismatch(Analysis *analysis, Value found, TextSpan where) {
    add_finding(&analysis->findings, FINDING_TYPE_MISMATCH, where.start,
                found.is_string ? "type mismatch: a string where a number belongs"
                                : "type mismatch: a number where a string belongs");
}

Value compare_values(Analysis *analysis, Value left, Value right, TextSpan right_at) {
    need_type(analysis, left.is_string, right, right_at);
    if (left.is_string && right.is_joined) {
        add_finding(&analysis->findings, FINDING_JOINED_STRINGS, right_at.start,
                    "Exidy BASIC 1.0 gives ?TM ERROR for strings joined on the right of a "
                    "comparison; put brackets around them");
    }
    return (Value){0};
}

// Added to something unknown, an address this near the program's start is taken as the base.
static bool starts_program(Value value) {
    return value.is_constant && value.number >= BASIC_PROGRAM_START &&
           value.number < BASIC_PROGRAM_START + TYPED_LINE_LIMIT;
}

Value combine_values(uint8_t keyword, Value left, Value right) {
    const bool joins = keyword == KEYWORD_PLUS && left.is_string;
    Value result = {.is_string = joins,
                    .is_joined = joins,
                    .is_constant = left.is_constant && right.is_constant,
                    .is_estimated = left.is_estimated && right.is_estimated};
    if (result.is_estimated) {
        result.number = keyword == KEYWORD_PLUS    ? left.number + right.number
                        : keyword == KEYWORD_MINUS ? left.number - right.number
                                                   : left.number * right.number;
    } else if (keyword == KEYWORD_PLUS && (starts_program(left) || starts_program(right))) {
        result.is_estimated = true;
        result.number = starts_program(left) ? left.number : right.number;
    }
    return result;
}

void note_self_reading(Analysis *analysis, uint32_t offset, const char *how) {
    if (!analysis->self_reading) {
        analysis->self_reading = how;
        analysis->self_reading_offset = offset;
    }
}

static void note_access(Analysis *analysis, Value address, TextSpan where) {
    if (!address.is_estimated) {
        return;
    }
    if (lies_in_program(analysis, address.number)) {
        note_self_reading(analysis, where.start, "this address lies in the program's own text");
    } else if ((address.number >= BASIC_STATEMENT_POINTER && address.number < ACCUMULATOR) ||
               address.number == BASIC_CURRENT_LINE || address.number == BASIC_CURRENT_LINE + 1) {
        note_self_reading(analysis, where.start,
                          "this address holds BASIC's record of the program");
    }
}

void note_peek(Analysis *analysis, Value address, TextSpan where) {
    note_access(analysis, address, where);
    analysis->reads_unknown_address |= !address.is_estimated;
}

void note_poke(Analysis *analysis, Value address, Value value, TextSpan where) {
    note_access(analysis, address, where);
    if (!address.is_estimated || address.number != USR_PAGE_ADDRESS) {
        return;
    }
    analysis->reads_unknown_address |= !value.is_estimated;
    if (value.is_estimated &&
        (value.number == 1 || lies_in_program(analysis, value.number * 256))) {
        note_self_reading(analysis, where.start, "this points USR into the program's own text");
    }
}

void note_data(Analysis *analysis, TextSpan statement) {
    // Programs seed RND with LD A,R, whose result counts the instructions run so far.
    static const char read_refresh[] = "237,95";
    find_keyword_leading_name(analysis, statement.start);
    if (bytes_find(analysis->program->text.bytes + statement.start, statement.end - statement.start,
                   read_refresh, strlen(read_refresh))) {
        note_self_reading(analysis, statement.start,
                          "this looks like machine code that times the program (LD A,R)");
    }
}

void note_string_space(Analysis *analysis, Value size) {
    if (size.is_constant && size.number > (float)analysis->string_space &&
        size.number <= ADDRESS_SPACE) {
        analysis->string_space = (uint32_t)size.number;
    }
}

static void parse(Analysis *analysis) {
    // The scanner writes in its input, and wants two NULs after it.
    Buffer copy = {0};
    buffer_append(&copy, analysis->program->text.bytes, analysis->program->text.length);
    buffer_append_word(&copy, 0);
    // It is also slow on a NUL within its input, so lines end with a newline, and hold none.
    const uint8_t *end = copy.bytes + copy.length;
    for (uint8_t *at = copy.bytes; (at = memchr(at, '\n', (size_t)(end - at)));) {
        *at = '\r';
    }
    for (size_t i = 0; i < analysis->program->lines.count; i++) {
        copy.bytes[analysis->program->lines.items[i].end] = '\n';
    }
    yyscan_t scanner = NULL;
    if (basic_lex_init_extra(analysis, &scanner) != 0) {
        abort();
    }
    basic__scan_buffer((char *)copy.bytes, copy.length, scanner);
    analysis->complete = basic_parse(scanner, analysis) == 0;
    basic_lex_destroy(scanner);
    buffer_free(&copy);
}

Analysis *analyze_program(const Program *program) {
    Analysis *analysis = allocate(1, sizeof *analysis);
    analysis->program = program;
    parse(analysis);
    return analysis;
}

void analysis_free(Analysis *analysis) {
    findings_free(&analysis->findings);
    free(analysis->uses.items);
    free(analysis);
}
