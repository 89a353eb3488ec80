#include "common/alloc.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void *checked(void *memory) {
    if (!memory) {
        fputs("sorc: error: out of memory\n", stderr);
        abort();
    }
    return memory;
}

void *allocate(size_t count, size_t item_size) {
    return checked(calloc(count ? count : 1, item_size ? item_size : 1));
}

void *reallocate(void *items, size_t count, size_t item_size) {
    size_t size = 0;
    if (__builtin_mul_overflow(count, item_size, &size)) {
        return checked(NULL);
    }
    return checked(realloc(items, size ? size : 1));
}

void *grow_array(void *items, size_t *capacity, size_t needed, size_t item_size) {
    if (items && needed <= *capacity) {
        return items;
    }
    const size_t doubled = *capacity < 8 ? 16 : *capacity * 2;
    *capacity = needed > doubled ? needed : doubled;
    return reallocate(items, *capacity, item_size);
}

char *copy_string(const char *text) {
    return copy_substring(text, strlen(text));
}

char *copy_substring(const char *text, size_t length) {
    char *copy = allocate(length + 1, 1);
    if (length > 0) {
        memcpy(copy, text, length);
    }
    return copy;
}

char *format_string(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = format_string_list(format, arguments);
    va_end(arguments);
    return text;
}

char *format_string_list(const char *format, va_list arguments) {
    // Most texts are short, and so are formatted only once.
    char short_text[256];
    va_list again;
    va_copy(again, arguments);
    const int length = vsnprintf(short_text, sizeof short_text, format, arguments);
    char *text = checked(length < 0 ? NULL : malloc((size_t)length + 1));
    if ((size_t)length < sizeof short_text) {
        memcpy(text, short_text, (size_t)length + 1);
    } else {
        vsnprintf(text, (size_t)length + 1, format, again);
    }
    va_end(again);
    return text;
}
