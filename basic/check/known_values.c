#include "basic/check/known_values.h"

#include "basic/stored/number.h"

#include <math.h>
#include <string.h>

static const BasicKnownValue unknown = {0};

BasicKnownValue basic_known_number(double number) {
    // Small whole numbers are most of them, and need no rounding.
    const bool fits =
        (fabs(number) < 1e6 && number == (int32_t)number) || basic_number_round(&number);
    return fits ? (BasicKnownValue){.is_known = true, .number = number} : unknown;
}

BasicKnownValue basic_known_operation(uint8_t keyword, BasicKnownValue left,
                                      BasicKnownValue right) {
    if (!left.is_known || !right.is_known) {
        return unknown;
    }
    switch (keyword) {
    case KEYWORD_PLUS:
        return basic_known_number(basic_number_sum(left.number, right.number));
    case KEYWORD_MINUS:
        return basic_known_number(basic_number_sum(left.number, -right.number));
    case KEYWORD_TIMES:
        return basic_known_number(left.number * right.number);
    case KEYWORD_DIVIDE:
        return right.number == 0 ? unknown : basic_known_number(left.number / right.number);
    case KEYWORD_AND:
        return basic_known_number((int32_t)floor(left.number) & (int32_t)floor(right.number));
    case KEYWORD_OR:
        return basic_known_number((int32_t)floor(left.number) | (int32_t)floor(right.number));
    default:
        return unknown;
    }
}

static BasicKnownValue new_string(bool is_known, double length) {
    return (BasicKnownValue){is_known, BASIC_TEXT_TEMPORARY, length > 0 ? floor(length) : 0};
}

// LEFT$, RIGHT$ or MID$.
static BasicKnownValue part_of_string(const BasicPart *part, bool is_middle,
                                      const BasicKnownValue *operands) {
    double length = operands[0].number;
    for (uint32_t i = 1; i < part->operand_count; i++) {
        if (!operands[i].is_known) {
            return new_string(false, 0);
        }
        const double count = floor(operands[i].number);
        length = is_middle && i == 1 ? length - (count - 1) : fmin(length, count);
    }
    return new_string(operands[0].is_known, fmin(length, operands[0].number));
}

static BasicKnownValue compare(const uint8_t *text, BasicSpan signs,
                               const BasicKnownValue *values) {
    const uint8_t outcome = values[0].number < values[1].number   ? KEYWORD_LESS
                            : values[0].number > values[1].number ? KEYWORD_GREATER
                                                                  : KEYWORD_EQUAL;
    return values[0].is_known && values[1].is_known
               ? basic_known_number(
                     memchr(text + signs.start, outcome, signs.end - signs.start) ? -1 : 0)
               : unknown;
}

static BasicKnownValue apply_function(uint8_t keyword, BasicKnownValue operand) {
    if (keyword == KEYWORD_CHR || keyword == KEYWORD_STR) {
        // The shortest number has a sign and a digit.
        return keyword == KEYWORD_CHR ? new_string(true, 1) : new_string(false, 2);
    }
    switch (operand.is_known ? keyword : 0) {
    case KEYWORD_MINUS:
        return basic_known_number(-operand.number);
    case KEYWORD_NOT:
        return basic_known_number(-floor(operand.number) - 1);
    case KEYWORD_INT:
    case KEYWORD_LEN:
        return basic_known_number(floor(operand.number));
    case KEYWORD_ABS:
        return basic_known_number(fabs(operand.number));
    default:
        return unknown;
    }
}

BasicKnownValue basic_known_result(const uint8_t *text, const BasicPart *part,
                                   const BasicKnownValue *operands) {
    const uint8_t *start = text + part->span.start;
    const uint8_t keyword = *start;
    double number = 0;
    switch (part->kind) {
    case BASIC_PART_NUMBER:
        return basic_number_parse(start, part->span.end - part->span.start, &number)
                   ? basic_known_number(number)
                   : unknown;
    case BASIC_PART_STRING:
        return basic_known_number((double)strcspn((const char *)start + 1, "\""));
    case BASIC_PART_COMPARISON:
        return part->key & BASIC_NAME_STRING ? unknown : compare(text, part->span, operands);
    default:
        break;
    }
    if (keyword == KEYWORD_LEFT || keyword == KEYWORD_RIGHT || keyword == KEYWORD_MID) {
        return part_of_string(part, keyword == KEYWORD_MID, operands);
    }
    if (part->key & BASIC_NAME_STRING) {
        return new_string(operands[0].is_known && operands[1].is_known,
                          operands[0].number + operands[1].number);
    }
    return part->operand_count == 2 ? basic_known_operation(keyword, operands[0], operands[1])
                                    : apply_function(keyword, operands[0]);
}

void basic_known_clear(BasicKnownVariables *variables, bool are_empty) {
    variables->list.count = 0;
    variables->string_bytes = 0;
    variables->others_are_empty = are_empty;
}

static BasicKnownValue *find(const BasicKnownVariables *variables, BasicKnownPlace place) {
    for (size_t i = 0; i < variables->list.count && !place.is_vague; i++) {
        BasicKnownValue *each = &variables->list.items[i];
        if (each->place.key == place.key && each->place.subscripts == place.subscripts) {
            return each;
        }
    }
    return NULL;
}

BasicKnownValue basic_known_read(const BasicKnownVariables *variables, BasicNameKey key,
                                 const BasicKnownValue *subscripts, uint32_t count) {
    enum { SUBSCRIPT_BITS = 16, MOST_SUBSCRIPTS = 64 / SUBSCRIPT_BITS };
    // The elements of numeric arrays are many, and seldom decide a string's length.
    BasicKnownPlace place = {key, count > MOST_SUBSCRIPTS || (count && !(key & BASIC_NAME_STRING))};
    for (uint32_t i = 0; i < count && !place.is_vague; i++) {
        const double subscript = subscripts[i].number;
        place.is_vague = !subscripts[i].is_known || subscript < 0 || subscript > INT16_MAX;
        place.subscripts =
            place.subscripts << SUBSCRIPT_BITS | (place.is_vague ? 0 : (uint16_t)subscript);
    }
    const BasicKnownValue *found = find(variables, place);
    return found
               ? *found
               : (BasicKnownValue){variables->others_are_empty && !place.is_vague, .place = place};
}

bool basic_known_write(BasicKnownVariables *variables, BasicKnownPlace place,
                       BasicKnownValue value) {
    if (place.is_vague) {
        return !(place.key & BASIC_NAME_STRING);
    }
    BasicKnownValue *kept = find(variables, place);
    if (!kept) {
        if (variables->list.count == BASIC_KNOWN_VARIABLE_LIMIT) {
            return false;
        }
        LIST_APPEND(&variables->list, unknown);
        kept = &variables->list.items[variables->list.count - 1];
    }
    variables->string_bytes -= kept->home ? (uint32_t)kept->number : 0;
    variables->string_bytes += value.home ? (uint32_t)value.number : 0;
    *kept = value;
    kept->home = value.home ? BASIC_TEXT_OF_VARIABLE : BASIC_TEXT_ELSEWHERE;
    kept->place = place;
    return true;
}
