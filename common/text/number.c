#include "common/text/number.h"

static char lower(char character) {
    return character >= 'A' && character <= 'Z' ? (char)(character - 'A' + 'a') : character;
}

bool parse_digits(const char *text, size_t length, int base, int64_t *value) {
    int64_t result = 0;
    for (size_t i = 0; i < length; i++) {
        const char letter = lower(text[i]);
        const int digit = letter >= '0' && letter <= '9' ? letter - '0'
                          : letter >= 'a'                ? letter - 'a' + 10
                                                         : base;
        if (digit >= base || __builtin_mul_overflow(result, base, &result) ||
            __builtin_add_overflow(result, digit, &result)) {
            return false;
        }
    }
    *value = result;
    return length > 0;
}

int base_of_letter(char letter) {
    switch (lower(letter)) {
    case 'h':
    case 'x':
        return 16;
    case 'o':
    case 'q':
        return 8;
    case 'b':
        return 2;
    case 'd':
    case '.':
        return 10;
    default:
        return 0;
    }
}

bool parse_number(const char *text, size_t length, int64_t *value) {
    if (length == 0) {
        return false;
    }
    if (length > 2 && text[0] == '&' && (lower(text[1]) == 'h' || lower(text[1]) == 'o')) {
        return parse_digits(text + 2, length - 2, base_of_letter(text[1]), value);
    }
    if (text[0] == '$' || text[0] == '#' || text[0] == '&' || text[0] == '%') {
        return parse_digits(text + 1, length - 1, text[0] == '%' ? 2 : 16, value);
    }
    // A suffix is tried before a prefix, because 0B1H is hex.
    const int suffix_base = lower(text[length - 1]) == 'x' ? 0 : base_of_letter(text[length - 1]);
    if (suffix_base && parse_digits(text, length - 1, suffix_base, value)) {
        return true;
    }
    const int prefix_base = length > 2 && text[0] == '0' ? base_of_letter(text[1]) : 0;
    if (prefix_base && prefix_base != 10) {
        return parse_digits(text + 2, length - 2, prefix_base, value);
    }
    return parse_digits(text, length, 10, value);
}
