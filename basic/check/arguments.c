#include "basic/check/arguments.h"

#include "basic/ascii.h"

#include <math.h>
#include <string.h>

bool basic_check_word(BasicAnalysis *analysis, double value, BasicSpan where) {
    const double whole = floor(value);
    if (whole > INT16_MAX && whole <= UINT16_MAX) {
        basic_add_finding(&analysis->findings, WARNING_OUT_OF_RANGE, where,
                          "%.0f gives ?FC ERROR, since BASIC takes nothing above 32767 here; "
                          "write %.0f",
                          whole, whole - ADDRESS_SPACE);
    } else if (whole < INT16_MIN || whole > INT16_MAX) {
        basic_add_finding(&analysis->findings, WARNING_OUT_OF_RANGE, where,
                          "%.7G gives ?FC ERROR, since BASIC takes only -32768 to 32767 here",
                          value);
    }
    return whole >= INT16_MIN && whole <= INT16_MAX;
}

bool basic_check_byte(BasicAnalysis *analysis, double value, BasicSpan where) {
    const bool fits = value >= 0 && value < UINT8_MAX + 1;
    if (!fits) {
        basic_add_finding(&analysis->findings, WARNING_OUT_OF_RANGE, where,
                          "%.7G gives ?FC ERROR, since BASIC takes only 0 to 255 here", value);
    }
    return fits;
}

void basic_check_function_argument(BasicAnalysis *analysis, uint32_t offset, BasicEstimate value,
                                   BasicSpan where) {
    const uint8_t keyword = analysis->program->text.bytes[offset];
    analysis->has_checked_constant |= value.is_constant;
    if (keyword == KEYWORD_RND) {
        const bool repeats = value.is_constant && value.number == 0;
        analysis->draws_random_number |= !repeats;
        if (repeats && !analysis->repeated_random_number.end) {
            analysis->repeated_random_number = where;
        }
    } else if (value.is_constant && (keyword == KEYWORD_CHR || keyword == KEYWORD_INP)) {
        basic_check_byte(analysis, value.number, where);
    } else if (value.is_constant && ((keyword == KEYWORD_LOG && value.number <= 0) ||
                                     (keyword == KEYWORD_SQR && value.number < 0))) {
        basic_add_finding(&analysis->findings, WARNING_OUT_OF_RANGE, where,
                          "%s of %.7G gives ?FC ERROR", basic_keyword_text(keyword),
                          (double)value.number);
    }
}

void basic_check_random_numbers(BasicAnalysis *analysis) {
    if (analysis->repeated_random_number.end && !analysis->draws_random_number) {
        basic_add_finding(&analysis->findings, WARNING_OTHER_BASIC,
                          analysis->repeated_random_number,
                          "RND(0) is a new number in other BASICs, but here it is always the same "
                          "one; write RND(1)");
        basic_add_cure(&analysis->findings, "1");
    }
}

void basic_check_top_of_memory(BasicAnalysis *analysis, BasicEstimate top, BasicSpan where) {
    if (top.is_constant && top.number < 0) {
        basic_add_finding(&analysis->findings, WARNING_NOT_IN_ORIGINAL, where,
                          "Exidy BASIC 1.0 gives ?FC ERROR for a negative top of memory");
    } else if (top.is_constant && top.number > INT16_MAX) {
        basic_add_finding(&analysis->findings, WARNING_OUT_OF_RANGE, where,
                          "%.7G gives ?FC ERROR, since CLEAR takes no top above 32767",
                          (double)top.number);
    }
}

void basic_check_tape_name(BasicAnalysis *analysis, BasicSpan statement) {
    const char *text = buffer_text(&analysis->program->text);
    const bool is_load = (uint8_t)text[statement.start] == KEYWORD_CLOAD;
    const char *after = text + statement.start + 1;
    const char *name = basic_skip_blanks(after + (is_load && *after == 'G'));
    const size_t length = strcspn(name, " :");
    bool has_lower_case = false;
    for (size_t i = 0; i < length; i++) {
        has_lower_case |= basic_is_lower_case(name[i]);
    }
    const bool is_unit =
        is_load && length == 1 && basic_is_digit(*name) && !*basic_skip_blanks(name + 1);
    const char *fault = is_unit          ? "takes this for the file's name, and not for a unit"
                        : *name == '"'   ? "takes no tape name in quotes"
                        : has_lower_case ? "takes a tape name only in capitals"
                        : length > TAPE_NAME_LENGTH ? "takes no tape name of more than five letters"
                                                    : NULL;
    if (fault) {
        const uint32_t start = (uint32_t)(name - text);
        basic_add_finding(&analysis->findings, WARNING_NOT_IN_ORIGINAL,
                          (BasicSpan){start, start + (uint32_t)length}, "Exidy BASIC 1.0 %s",
                          fault);
    }
}
