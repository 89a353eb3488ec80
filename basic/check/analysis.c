#include "basic/check/analysis.h"

#include "basic/ascii.h"
#include "basic/check/arguments.h"
#include "basic/check/hidden_keywords.h"
#include "basic/check/parser.tab.h"
#include "basic/check/scanner.lex.h"
#include "basic/stored/number.h"
#include "basic/stored/stored.h"
#include "common/text/charset.h"
#include "common/text/search.h"

#include <stdlib.h>
#include <string.h>

enum { USR_PAGE_ADDRESS = 261, ACCUMULATOR = 0x01BF, FOUND_LIMIT = 24 };
// A rough figure, from which the list of uses is first sized.
enum { TEXT_PER_NAME = 8 };

// Only a constant of plain digits gets a value, since that is how addresses and sizes are written.
BasicEstimate basic_estimate_number(const char *text, size_t length) {
    uint32_t number = 0;
    for (size_t i = 0; i < length; i++) {
        if (basic_is_digit(text[i]) && number <= ADDRESS_SPACE) {
            number = number * 10 + (uint32_t)(text[i] - '0');
        } else if (text[i] != ' ') {
            return (BasicEstimate){0};
        }
    }
    return (BasicEstimate){.is_constant = true, .is_estimated = true, .number = (float)number};
}

void basic_note_part(BasicParts *parts, BasicPart part) {
    LIST_APPEND(parts, part);
}

void basic_drop_parts(BasicParts *parts, uint32_t offset) {
    while (parts->count && parts->items[parts->count - 1].kind != BASIC_PART_END &&
           parts->items[parts->count - 1].span.start >= offset) {
        parts->count--;
    }
}

void basic_start_statement(BasicAnalysis *analysis, uint32_t offset) {
    analysis->statement_start = offset;
    analysis->is_read = false;
    analysis->first_use = analysis->uses.count;
}

static void describe(Buffer *out, const uint8_t *text, BasicSpan span) {
    const uint8_t first = text[span.start];
    if (!first || first == '"') {
        buffer_append_text(out, first ? "a string" : "the end of the line");
        return;
    }
    span = basic_span_trimmed(text, span);
    buffer_append_byte(out, '\'');
    // Of a separator, a remark or a token that runs into a string, only the beginning is shown.
    const uint32_t longest = first == ':' ? 1 : FOUND_LIMIT;
    BasicWalk walk = basic_walk_from(
        text, span.start, span.end - span.start < longest ? span.end : span.start + longest);
    for (BasicByte byte; walk.mode == BASIC_IN_CODE && basic_walk_byte(&walk, &byte);) {
        if (byte.keyword) {
            buffer_append_text(out, basic_keyword_text(byte.keyword));
        } else {
            append_code(out, byte.code);
        }
    }
    buffer_append_byte(out, '\'');
}

void basic_note_syntax_error(BasicAnalysis *analysis, BasicSpan found, const char *expected) {
    Buffer what = {0};
    const uint8_t *text = analysis->program->text.bytes;
    if (analysis->is_lone_expression && text[found.start] == BASIC_CODE_HOST_NUMBER) {
        buffer_append_text(&what, "a number");
    } else {
        describe(&what, text, found);
    }
    if (expected) {
        basic_add_finding(&analysis->findings, WARNING_SYNTAX, found,
                          "syntax error: expected %s, but found %s", expected, buffer_text(&what));
    } else {
        basic_add_finding(&analysis->findings, WARNING_SYNTAX, found,
                          "syntax error: %s cannot stand here", buffer_text(&what));
    }
    buffer_free(&what);
    basic_find_keyword_behind_error(analysis, found.start);
}

void basic_abandon_statement(BasicAnalysis *analysis, uint32_t end) {
    for (size_t i = analysis->first_use; i < analysis->uses.count; i++) {
        BasicNameUse *use = &analysis->uses.items[i];
        if (use->kind == BASIC_USE_READ && use->span.start < end) {
            use->kind = BASIC_USE_UNKNOWN;
            use->key |=
                *basic_skip_blanks(buffer_text(&analysis->program->text) + use->span.end) == '('
                    ? BASIC_NAME_ARRAY
                    : 0;
        }
    }
    analysis->first_use = analysis->uses.count;
}

void basic_note_tape_statement(BasicAnalysis *analysis, BasicSpan statement) {
    const char *text = buffer_text(&analysis->program->text);
    const char *at = basic_skip_blanks(text + statement.start + 1);
    if (*at != '*' && (uint8_t)*at != KEYWORD_TIMES) {
        basic_check_tape_name(analysis, statement);
        return;
    }
    at += 1 + strspn(at + 1, " 0123456789,");
    if (basic_is_capital(*at)) {
        const uint32_t start = (uint32_t)(at - text);
        while (basic_is_capital(*at) || basic_is_digit(*at)) {
            at++;
        }
        const uint32_t use = basic_note_name(analysis, (BasicSpan){start, (uint32_t)(at - text)});
        analysis->uses.items[use].key |= BASIC_NAME_ARRAY;
        if ((uint8_t)text[statement.start] == KEYWORD_CLOAD) {
            analysis->uses.items[use].kind = BASIC_USE_SET;
        }
    }
}

void basic_note_ignored_text(BasicAnalysis *analysis, BasicSpan text) {
    const bool is_else =
        strncmp(buffer_text(&analysis->program->text) + text.start, "ELSE", 4) == 0;
    basic_add_finding(&analysis->findings, WARNING_IGNORED_TEXT, text,
                      is_else
                          ? "this BASIC has no ELSE, and ignores what follows a jump's line number"
                          : "BASIC ignores what follows a jump's line number");
}

void basic_note_text_after_choices(BasicAnalysis *analysis, BasicSpan text) {
    basic_add_finding(
        &analysis->findings, WARNING_IGNORED_TEXT, text,
        "this is no line number: it is ignored if ON jumps, and a syntax error if not");
}

void basic_note_empty_input(BasicAnalysis *analysis, BasicSpan keyword) {
    basic_add_finding(&analysis->findings, WARNING_EMPTY_INPUT, keyword,
                      "INPUT has no variable, so any reply but RETURN alone is a syntax error");
}

static bool lies_in_program(const BasicAnalysis *analysis, float address) {
    const BasicProgram *program = analysis->program;
    const size_t end = BASIC_PROGRAM_START + basic_program_size(program) + program->after.length;
    return address >= BASIC_PROGRAM_START && address < (float)end;
}

static void note_stored_string(BasicAnalysis *analysis) {
    analysis->is_worth_rehearsing = true;
    if (analysis->open_loop) {
        LIST_APPEND(&analysis->rehearsal_starts, analysis->open_loop);
    }
}

void basic_note_assignment(BasicAnalysis *analysis, uint32_t use, BasicEstimate value,
                           BasicSpan where) {
    BasicNameUse *target = &analysis->uses.items[use];
    target->kind = BASIC_USE_SET;
    basic_need_type(analysis, target->key & BASIC_NAME_STRING, value, where);
    analysis->last_assigned[target->key] = value;
    if (value.takes_room) {
        note_stored_string(analysis);
    } else if (value.is_constant && value.number > INT16_MAX && value.number <= UINT16_MAX) {
        analysis->is_worth_rehearsing = true;
        LIST_APPEND(&analysis->rehearsal_starts, where.start);
    }
}

void basic_note_input(BasicAnalysis *analysis, uint32_t use) {
    BasicNameUse *target = &analysis->uses.items[use];
    target->kind = BASIC_USE_SET;
    analysis->last_assigned[target->key] = (BasicEstimate){0};
    if (target->key & BASIC_NAME_STRING && !analysis->is_read) {
        note_stored_string(analysis);
    }
}

float basic_count_elements(float elements, BasicEstimate bound) {
    const bool known = bound.is_constant && bound.number >= 0;
    const float count = known ? elements * (bound.number + 1) : 0;
    return count < 1e9F ? count : 1e9F;
}

void basic_note_dimension(BasicAnalysis *analysis, uint32_t use, float elements) {
    BasicNameUse *array = &analysis->uses.items[use];
    array->key |= BASIC_NAME_ARRAY;
    array->kind = BASIC_USE_DIMENSIONED;
    if (!analysis->dimensioned[array->key]) {
        analysis->dimensioned[array->key] = true;
        analysis->array_bytes += (uint64_t)elements * BASIC_NUMBER_SIZE;
    }
}

void basic_need_numeric_name(BasicAnalysis *analysis, uint32_t use) {
    basic_need_type(analysis, false, basic_estimate_variable(analysis, use),
                    analysis->uses.items[use].span);
}

void basic_note_function(BasicAnalysis *analysis, uint32_t name, uint32_t parameter) {
    BasicNameUse *uses = analysis->uses.items;
    basic_need_numeric_name(analysis, name);
    basic_need_numeric_name(analysis, parameter);
    uses[name].key |= BASIC_NAME_FUNCTION;
    uses[name].kind = BASIC_USE_SET;
    for (size_t i = parameter; i < analysis->uses.count; i++) {
        if (uses[i].key == uses[parameter].key) {
            uses[i].kind = BASIC_USE_PARAMETER;
        }
    }
}

void basic_note_mismatch(BasicAnalysis *analysis, BasicEstimate found, BasicSpan where) {
    basic_add_finding(&analysis->findings, WARNING_TYPE_MISMATCH, where,
                      found.is_string ? "type mismatch: a string where a number belongs"
                                      : "type mismatch: a number where a string belongs");
}

BasicEstimate basic_estimate_comparison(BasicAnalysis *analysis, BasicEstimate left,
                                        BasicEstimate right, BasicSpan right_at) {
    basic_need_type(analysis, left.is_string, right, right_at);
    if (left.is_string && right.is_joined) {
        basic_add_finding(&analysis->findings, WARNING_JOINED_STRINGS, right_at,
                          "Exidy BASIC 1.0 gives ?TM ERROR for strings joined on the right of a "
                          "comparison; put brackets around them");
    }
    return (BasicEstimate){0};
}

// In PEEK(474+I), I is unknown, but so small a constant shows that the program reads its own first
// line. The constant then serves as the estimate of the sum.
static bool starts_program(BasicEstimate value) {
    return value.is_constant && value.number >= BASIC_PROGRAM_START &&
           value.number < BASIC_PROGRAM_START + BASIC_TYPED_LINE_LIMIT;
}

BasicEstimate basic_estimate_operation(uint8_t keyword, BasicEstimate left, BasicEstimate right) {
    const bool joins = keyword == KEYWORD_PLUS && left.is_string;
    BasicEstimate result = {.is_string = joins,
                            .is_joined = joins,
                            .takes_room = joins,
                            .is_sum = true,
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

void basic_note_self_reading(BasicAnalysis *analysis, BasicSpan where, const char *how) {
    if (!analysis->self_reading) {
        analysis->self_reading = how;
        analysis->self_reading_span = where;
    }
}

static void note_access(BasicAnalysis *analysis, BasicEstimate address, BasicSpan where) {
    if (!address.is_estimated) {
        return;
    }
    if (lies_in_program(analysis, address.number)) {
        basic_note_self_reading(analysis, where, "this address lies in the program's own text");
    } else if ((address.number >= BASIC_STATEMENT_POINTER && address.number < ACCUMULATOR) ||
               address.number == BASIC_CURRENT_LINE || address.number == BASIC_CURRENT_LINE + 1) {
        basic_note_self_reading(analysis, where,
                                "this address holds BASIC's record of the program");
    }
}

void basic_note_peek(BasicAnalysis *analysis, BasicEstimate address, BasicSpan where) {
    note_access(analysis, address, where);
    analysis->reads_unknown_address |= !address.is_estimated;
}

void basic_note_poke(BasicAnalysis *analysis, BasicEstimate address, BasicEstimate value,
                     BasicSpan where) {
    note_access(analysis, address, where);
    if (!address.is_estimated || address.number != USR_PAGE_ADDRESS) {
        return;
    }
    analysis->reads_unknown_address |= !value.is_estimated;
    if (value.is_estimated &&
        (value.number == 1 || lies_in_program(analysis, value.number * 256))) {
        basic_note_self_reading(analysis, where, "this points USR into the program's own text");
    }
}

void basic_note_data(BasicAnalysis *analysis, BasicSpan statement) {
    // Programs seed RND with LD A,R, whose result counts the instructions run so far.
    static const char read_refresh[] = "237,95";
    basic_find_keyword_leading_name(analysis, statement.start);
    if (bytes_find(analysis->program->text.bytes + statement.start, statement.end - statement.start,
                   read_refresh, strlen(read_refresh))) {
        basic_note_self_reading(analysis, statement,
                                "this looks like machine code that times the program (LD A,R)");
    }
}

void basic_note_string_space(BasicAnalysis *analysis, BasicEstimate size) {
    analysis->string_space_varies |= !size.is_constant;
    if (size.is_constant && size.number > (float)analysis->string_space &&
        size.number <= ADDRESS_SPACE) {
        analysis->string_space = (uint32_t)size.number;
    }
}

// Parses `count` lines, which are all of the program's or one.
static void parse(BasicAnalysis *analysis, const BasicLine *lines, size_t count) {
    const uint32_t start = count ? lines->start : 0;
    // The scanner writes in its input, and wants two NULs after it.
    Buffer copy = {0};
    buffer_append(&copy, buffer_text(&analysis->program->text) + start,
                  count ? lines[count - 1].end + 1 - start : 0);
    buffer_append_word(&copy, 0);
    // It is also slow on a NUL within its input. So in the copy each line ends with a newline, and
    // a newline within a line becomes a CR, which the grammar takes in the same places.
    const uint8_t *end = copy.bytes + copy.length;
    for (uint8_t *at = copy.bytes; (at = memchr(at, '\n', (size_t)(end - at)));) {
        *at = '\r';
    }
    for (size_t i = 0; i < count; i++) {
        copy.bytes[lines[i].end - start] = '\n';
    }
    analysis->copy = copy.bytes;
    analysis->copy_start = analysis->scanned = start;
    analysis->is_in_jump = false;
    basic_start_statement(analysis, start);
    yyscan_t scanner = NULL;
    if (basic_lex_init(&scanner) != 0) {
        abort();
    }
    basic__scan_buffer((char *)copy.bytes, copy.length, scanner);
    analysis->complete = basic_parse(scanner, analysis) == 0;
    basic_lex_destroy(scanner);
    buffer_free(&copy);
}

BasicAnalysis *basic_line_analysis(const BasicProgram *program, BasicParts *parts) {
    BasicAnalysis *analysis = allocate(1, sizeof *analysis);
    analysis->program = program;
    analysis->parts = parts;
    return analysis;
}

bool basic_analyze_line(BasicAnalysis *analysis, uint32_t line) {
    parse(analysis, &analysis->program->lines.items[line], 1);
    bool is_sound = analysis->complete;
    for (size_t i = 0; i < analysis->findings.count; i++) {
        is_sound &= analysis->findings.items[i].severity != SEVERITY_ERROR;
    }
    held_free(&analysis->findings);
    return is_sound;
}

void basic_analyze_all_lines(BasicAnalysis *analysis) {
    const BasicProgram *program = analysis->program;
    analysis->uses.items = grow_array(analysis->uses.items, &analysis->uses.capacity,
                                      program->text.length / TEXT_PER_NAME, sizeof(BasicNameUse));
    parse(analysis, program->lines.items, program->lines.count);
}

BasicAnalysis *basic_analyze_program(const BasicProgram *program) {
    BasicAnalysis *analysis = basic_line_analysis(program, NULL);
    basic_analyze_all_lines(analysis);
    return analysis;
}

BasicAnalysis *basic_analyze_expression(const BasicProgram *program, BasicParts *parts) {
    BasicAnalysis *analysis = basic_line_analysis(program, parts);
    analysis->is_lone_expression = true;
    parse(analysis, program->lines.items, 1);
    return analysis;
}

void basic_analysis_free(BasicAnalysis *analysis) {
    held_free(&analysis->findings);
    free(analysis->uses.items);
    free(analysis->rehearsal_starts.items);
    free(analysis);
}
