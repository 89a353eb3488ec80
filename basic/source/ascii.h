// Classes of characters, which unlike <ctype.h> never depend on the locale.
#ifndef BASIC_SOURCE_ASCII_H
#define BASIC_SOURCE_ASCII_H

#include <stdbool.h>
#include <stdint.h>

static inline bool is_digit(int code) {
    return code >= '0' && code <= '9';
}

static inline bool is_capital(int code) {
    return code >= 'A' && code <= 'Z';
}

static inline bool is_lower_case(int code) {
    return code >= 'a' && code <= 'z';
}

static inline bool is_letter(int code) {
    return is_capital(code) || is_lower_case(code);
}

static inline bool is_blank(int code) {
    return code == ' ' || code == '\t';
}

static inline bool ends_line(int code) {
    return code == '\n' || code == '\0';
}

static inline uint8_t to_capital(int code) {
    return (uint8_t)(is_lower_case(code) ? code - 'a' + 'A' : code);
}

static inline const char *skip_blanks(const char *text) {
    while (is_blank(*text)) {
        text++;
    }
    return text;
}

#endif
