#include "basic/check/rehearsal.h"

#include "basic/check/arguments.h"
#include "basic/check/known_values.h"

#include <stdlib.h>

enum { FRAME_LIMIT = 32, STACK_LIMIT = 32 };
// BASIC's record of its memory begins here.
enum { FIRST_POINTER = 0x0145 };

typedef struct {
    uint32_t line;
    size_t part;
} Position;

// An open FOR or GOSUB.
typedef struct {
    Position resume;
    BasicNameKey counter; // BASIC_NO_NAME for a GOSUB
    BasicKnownValue limit, step;
} Frame;

// A line's parts, once it has been parsed.
typedef struct {
    bool is_parsed, is_faulty;
    size_t first, end;
} LineParts;

typedef struct {
    BasicAnalysis *analysis;
    const BasicOutline *outline;
    BasicAnalysis *parser;
    BasicParts parts;
    LineParts *lines;
    uint32_t step_count;
    bool has_run_out; // of string space; once is enough to say so
} Script;

typedef struct {
    Script *script;
    Position at;
    BasicKnownVariables variables;
    uint32_t string_space;
    bool has_taken_reply;
    Frame frames[FRAME_LIMIT];
    size_t frame_count;
    BasicKnownValue stack[STACK_LIMIT];
    size_t depth;
} Rehearsal;

// The functions below that return bool return false to end the rehearsal.

static bool enter_line(Rehearsal *rehearsal, uint32_t line) {
    Script *script = rehearsal->script;
    if (line >= script->analysis->program->lines.count) {
        return false;
    }
    LineParts *parts = &script->lines[line];
    if (!parts->is_parsed) {
        parts->is_parsed = true;
        parts->first = script->parts.count;
        parts->is_faulty = !basic_analyze_line(script->parser, line);
        parts->end = script->parts.count;
    }
    rehearsal->at = (Position){line, parts->first};
    return !parts->is_faulty;
}

static bool jump(Rehearsal *rehearsal, const BasicPart *part) {
    const BasicOutline *outline = rehearsal->script->outline;
    const BasicLineOutline *line = &outline->lines[rehearsal->at.line];
    for (uint32_t i = line->first_reference; i < line[1].first_reference; i++) {
        if (outline->references.items[i].start >= part->span.start) {
            return enter_line(rehearsal, outline->references.items[i].target);
        }
    }
    return false;
}

static bool open_frame(Rehearsal *rehearsal, Frame frame) {
    frame.resume = rehearsal->at;
    if (rehearsal->frame_count == FRAME_LIMIT) {
        return false;
    }
    rehearsal->frames[rehearsal->frame_count++] = frame;
    return true;
}

// The counter's loop within the present subroutine, or the innermost for BASIC_NO_NAME; or NULL.
static Frame *find_loop(Rehearsal *rehearsal, BasicNameKey counter) {
    for (size_t i = rehearsal->frame_count;
         i-- > 0 && rehearsal->frames[i].counter != BASIC_NO_NAME;) {
        if (counter == BASIC_NO_NAME || rehearsal->frames[i].counter == counter) {
            return &rehearsal->frames[i];
        }
    }
    return NULL;
}

static bool start_loop(Rehearsal *rehearsal, const BasicPart *part, const BasicKnownValue *values) {
    const Frame *earlier = find_loop(rehearsal, part->key);
    rehearsal->frame_count =
        earlier ? (size_t)(earlier - rehearsal->frames) : rehearsal->frame_count;
    return open_frame(rehearsal,
                      (Frame){.counter = part->key,
                              .limit = values[0],
                              .step = part->operand_count > 1 ? values[1] : basic_known_number(1)});
}

static bool repeat_loop(Rehearsal *rehearsal, BasicNameKey name) {
    const Frame *loop = find_loop(rehearsal, name);
    if (!loop) {
        return false;
    }
    const BasicKnownValue before = basic_known_read(&rehearsal->variables, loop->counter, NULL, 0);
    const BasicKnownValue after = basic_known_operation(KEYWORD_PLUS, before, loop->step);
    if (!after.is_known || !loop->limit.is_known || loop->step.number == 0 ||
        !basic_known_write(&rehearsal->variables, before.place, after)) {
        return false;
    }
    const bool goes_on = loop->step.number > 0 ? after.number <= loop->limit.number
                                               : after.number >= loop->limit.number;
    rehearsal->at = goes_on ? loop->resume : rehearsal->at;
    rehearsal->frame_count = (size_t)(loop - rehearsal->frames) + goes_on;
    return true;
}

static bool return_from_subroutine(Rehearsal *rehearsal) {
    while (rehearsal->frame_count) {
        const Frame *frame = &rehearsal->frames[--rehearsal->frame_count];
        if (frame->counter == BASIC_NO_NAME) {
            rehearsal->at = frame->resume;
            return true;
        }
    }
    return false;
}

// BASIC makes a new string while its operands, and the variable's old text, still have their room.
static bool make_string(Rehearsal *rehearsal, const BasicPart *part, BasicKnownValue *value) {
    Script *script = rehearsal->script;
    uint32_t needed = rehearsal->variables.string_bytes + (uint32_t)value->number;
    for (size_t i = 0; i < rehearsal->depth + part->operand_count; i++) {
        const BasicKnownValue *pending = &rehearsal->stack[i];
        needed += pending->home == BASIC_TEXT_TEMPORARY ? (uint32_t)pending->number : 0;
    }
    value->home = BASIC_TEXT_TEMPORARY;
    if (value->number > UINT8_MAX) {
        return false;
    }
    if (needed > rehearsal->string_space && !script->has_run_out) {
        script->has_run_out = true;
        basic_add_finding(&script->analysis->findings, WARNING_STRING_SPACE, part->span,
                          "this will give ?OS ERROR%s: the strings outgrow their %u bytes; ask for "
                          "more with CLEAR at the program's start, as CLEAR %u",
                          rehearsal->has_taken_reply ? ", even with replies of one character" : "",
                          rehearsal->string_space,
                          rehearsal->string_space < 500 ? 1000 : rehearsal->string_space * 2);
    }
    return needed <= rehearsal->string_space;
}

// `values` has the array's element if the target is one, and then the value if it is assigned.
static bool store(Rehearsal *rehearsal, const BasicPart *part, const BasicKnownValue *values) {
    const BasicKnownPlace place =
        part->key & BASIC_NAME_ARRAY ? values[0].place : (BasicKnownPlace){part->key};
    BasicKnownValue value = {0};
    if (part->kind == BASIC_PART_ASSIGNMENT) {
        value = values[part->operand_count - 1];
        if (value.home == BASIC_TEXT_OF_VARIABLE && !make_string(rehearsal, part, &value)) {
            return false;
        }
    } else if (part->kind == BASIC_PART_INPUT && part->key & BASIC_NAME_STRING) {
        rehearsal->has_taken_reply = true;
        value.number = 1;
        if (!make_string(rehearsal, part, &value)) {
            return false;
        }
    }
    return basic_known_write(&rehearsal->variables, place, value);
}

static bool is_word(Rehearsal *rehearsal, const BasicKnownValue *value) {
    return !value->is_known ||
           basic_check_word(rehearsal->script->analysis, value->number, value->span);
}

// A POKE goes by only where it cannot change what BASIC does.
static bool poke(Rehearsal *rehearsal, const BasicKnownValue *values) {
    return is_word(rehearsal, &values[0]) &&
           (!values[1].is_known ||
            basic_check_byte(rehearsal->script->analysis, values[1].number, values[1].span)) &&
           values[0].is_known && values[0].number < FIRST_POINTER &&
           values[0].number >= -(ADDRESS_SPACE - PAC_START);
}

static bool run_statement(Rehearsal *rehearsal, const BasicPart *part, uint8_t keyword,
                          const BasicKnownValue *values) {
    switch (keyword) {
    case KEYWORD_GOSUB:
        return open_frame(rehearsal, (Frame){.counter = BASIC_NO_NAME}) && jump(rehearsal, part);
    case KEYWORD_GOTO:
    case KEYWORD_THEN:
        return jump(rehearsal, part);
    case KEYWORD_RETURN:
        return return_from_subroutine(rehearsal);
    case KEYWORD_FOR:
        return start_loop(rehearsal, part, values);
    case KEYWORD_POKE:
        return poke(rehearsal, values);
    case KEYWORD_CLEAR:
        basic_known_clear(&rehearsal->variables, true);
        rehearsal->frame_count = 0;
        if (part->operand_count) {
            if (!values[0].is_known || values[0].number < 0 || values[0].number > INT16_MAX) {
                return false;
            }
            rehearsal->string_space = (uint32_t)values[0].number;
        }
        return true;
    default:
        return false;
    }
}

static bool work_out(Rehearsal *rehearsal, const BasicPart *part, uint8_t keyword,
                     BasicKnownValue *values) {
    const uint8_t *text = rehearsal->script->analysis->program->text.bytes;
    const bool takes_words = keyword == KEYWORD_PEEK || keyword == KEYWORD_AND ||
                             keyword == KEYWORD_OR || keyword == KEYWORD_NOT;
    BasicSpan span = part->span;
    for (uint32_t i = 0; i < part->operand_count; i++) {
        if (takes_words && !is_word(rehearsal, &values[i])) {
            return false;
        }
        span.start = values[i].span.start < span.start ? values[i].span.start : span.start;
        span.end = values[i].span.end > span.end ? values[i].span.end : span.end;
    }
    BasicKnownValue result =
        part->kind == BASIC_PART_VARIABLE
            ? basic_known_read(&rehearsal->variables, part->key, values, part->operand_count)
            : basic_known_result(text, part, values);
    if (keyword == KEYWORD_USR ||
        (result.home == BASIC_TEXT_TEMPORARY && !make_string(rehearsal, part, &result))) {
        return false;
    }
    result.span = span;
    values[0] = result;
    return ++rehearsal->depth < STACK_LIMIT;
}

static bool take_step(Rehearsal *rehearsal) {
    const Script *script = rehearsal->script;
    if (rehearsal->at.part == script->lines[rehearsal->at.line].end) {
        rehearsal->depth = 0;
        return enter_line(rehearsal, rehearsal->at.line + 1);
    }
    // It is copied, since entering a line may move the list.
    const BasicPart part = script->parts.items[rehearsal->at.part++];
    const uint8_t keyword = script->analysis->program->text.bytes[part.span.start];
    rehearsal->depth -= part.operand_count;
    BasicKnownValue *values = &rehearsal->stack[rehearsal->depth];
    switch (part.kind) {
    case BASIC_PART_END:
        rehearsal->depth = 0;
        return true;
    case BASIC_PART_CONDITION:
        return values->is_known &&
               (values->number != 0 || enter_line(rehearsal, rehearsal->at.line + 1));
    case BASIC_PART_NEXT:
        return repeat_loop(rehearsal, part.key);
    case BASIC_PART_ASSIGNMENT:
    case BASIC_PART_INPUT:
    case BASIC_PART_READ:
        return store(rehearsal, &part, values);
    case BASIC_PART_STATEMENT:
        return run_statement(rehearsal, &part, keyword, values);
    default:
        return work_out(rehearsal, &part, keyword, values);
    }
}

static void rehearse_from(Script *script, uint32_t line) {
    const uint32_t most_asked = script->analysis->string_space;
    Rehearsal rehearsal = {.script = script, .string_space = BASIC_USUAL_STRING_SPACE};
    if (line && most_asked > rehearsal.string_space) {
        rehearsal.string_space = most_asked;
    }
    if (line && script->analysis->string_space_varies) {
        rehearsal.string_space = UINT32_MAX;
    }
    basic_known_clear(&rehearsal.variables, line == 0);
    const uint32_t last_step = script->step_count + BASIC_REHEARSAL_STEP_LIMIT;
    for (bool going = enter_line(&rehearsal, line); going && ++script->step_count < last_step;) {
        going = take_step(&rehearsal);
    }
    free(rehearsal.variables.list.items);
}

void basic_rehearse(BasicAnalysis *analysis, const BasicOutline *outline) {
    const BasicProgram *program = analysis->program;
    if (!analysis->complete || !analysis->is_worth_rehearsing) {
        return;
    }
    Script script = {analysis, outline};
    script.parser = basic_line_analysis(program, &script.parts);
    script.lines = allocate(program->lines.count, sizeof *script.lines);
    rehearse_from(&script, 0);
    uint32_t last = 0;
    for (size_t i = 0;
         i < analysis->rehearsal_starts.count &&
         script.step_count + BASIC_REHEARSAL_STEP_LIMIT <= BASIC_REHEARSALS_STEP_LIMIT;
         i++) {
        const uint32_t line =
            (uint32_t)basic_line_index_at(program, analysis->rehearsal_starts.items[i]);
        if (line != last) {
            rehearse_from(&script, line);
        }
        last = line;
    }
    free(script.lines);
    free(script.parts.items);
    basic_analysis_free(script.parser);
}
