#include "editor/dap/hit_rules.h"

#include "common/text/charset.h"
#include "common/text/number.h"
#include "inspect/debugger/console/show.h"

#include <stdlib.h>
#include <string.h>

bool dap_hit_count_parse(Context *context, const char *text, DapHitCount *count) {
    const char *sign = text + strspn(text, " \t");
    const size_t sign_length = strspn(sign, "<>=%");
    const char *digits = sign + sign_length + strspn(sign + sign_length, " \t");
    const size_t length = strcspn(digits, " \t");
    const bool is_strict = sign_length == 1 && (*sign == '<' || *sign == '>');
    int64_t number = 0;
    if (sign_length > 2 || (sign_length == 2 && (sign[1] != '=' || *sign == '%')) ||
        !parse_number(digits, length, &number) || digits[length + strspn(digits + length, " \t")] ||
        number < (*sign == '>' ? 0 : 1 + is_strict)) {
        return report_error(context, in_file(NULL),
                            "a hit count is N, >N, >=N, <N, <=N or %%N, and hits count from 1");
    }
    const uint64_t bound = (uint64_t)number;
    *count = *sign == '%'   ? (DapHitCount){.every = bound}
             : *sign == '>' ? (DapHitCount){.lowest = bound + is_strict}
             : *sign == '<' ? (DapHitCount){.highest = bound - is_strict}
                            : (DapHitCount){bound, bound};
    return true;
}

bool dap_hit_counts(const DapHitCount *count, uint64_t hit) {
    return hit >= count->lowest && (!count->highest || hit <= count->highest) &&
           (!count->every || hit % count->every == 0);
}

bool dap_log_parse(const Debugger *debugger, Context *context, DebugLanguage language,
                   const char *text, DapLogMessage *message) {
    for (;;) {
        const char *open = strchr(text, '{'), *close = open ? strchr(open, '}') : NULL;
        if (!close) {
            LIST_APPEND(message, (DapLogPart){copy_string(text)});
            return true;
        }
        const bool is_hex = close - open > 2 && strncmp(close - 2, ":x", 2) == 0;
        char *inside = copy_substring(open + 1, (size_t)(close - open) - (is_hex ? 3 : 1));
        const DapLogPart part = {copy_substring(text, (size_t)(open - text)),
                                 debugger_parse(debugger, context, in_file(NULL), language, inside),
                                 is_hex                       ? 'x'
                                 : language == DEBUG_ASSEMBLY ? 'd'
                                                              : '\0'};
        free(inside);
        LIST_APPEND(message, part);
        if (!part.expression) {
            return false;
        }
        text = close + 1;
    }
}

static void append_value(Buffer *out, const Debugger *debugger, const DapLogPart *part) {
    DebugValue value;
    if (!debugger_evaluate(debugger, &(Context){0}, part->expression, &value)) {
        buffer_append_text(out, "(no value here)");
    } else if (value.language == DEBUG_BASIC && value.basic.is_string) {
        for (size_t i = 0; i < value.basic.length; i++) {
            append_code(out, value.basic.text[i]);
        }
    } else {
        console_append_value(out, &value, part->format);
    }
}

void dap_log_append(Buffer *out, const Debugger *debugger, const DapLogMessage *message) {
    for (size_t i = 0; i < message->count; i++) {
        buffer_append_text(out, message->items[i].text);
        if (message->items[i].expression) {
            append_value(out, debugger, &message->items[i]);
        }
    }
}

void dap_log_free(DapLogMessage *message) {
    for (size_t i = 0; i < message->count; i++) {
        free(message->items[i].text);
        debugger_expression_free(message->items[i].expression);
    }
    free(message->items);
    *message = (DapLogMessage){0};
}
