// Classes of characters, which unlike <ctype.h> never depend on the locale.
#ifndef BASIC_ASCII_H
#define BASIC_ASCII_H

#include <stdbool.h>
#include <stdint.h>

static inline bool basic_is_digit(int code) {
    return code >= '0' && code <= '9';
}

static inline bool basic_is_capital(int code) {
    return code >= 'A' && code <= 'Z';
}

static inline bool basic_is_lower_case(int code) {
    return code >= 'a' && code <= 'z';
}

static inline bool basic_is_letter(int code) {
    return basic_is_capital(code) || basic_is_lower_case(code);
}

static inline bool basic_is_blank(int code) {
    return code == ' ' || code == '\t';
}

static inline bool basic_ends_line(int code) {
    return code == '\n' || code == '\0';
}

static inline uint8_t basic_to_capital(int code) {
    return (uint8_t)(basic_is_lower_case(code) ? code - 'a' + 'A' : code);
}

static inline const char *basic_skip_blanks(const char *text) {
    while (basic_is_blank(*text)) {
        text++;
    }
    return text;
}

#endif
