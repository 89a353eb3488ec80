#include "load/c/module.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static const CName *find(const CNames *names, const char *text, size_t length) {
    for (size_t i = 0; i < names->count; i++) {
        if (strncmp(names->items[i].text, text, length) == 0 && !names->items[i].text[length]) {
            return &names->items[i];
        }
    }
    return NULL;
}

const CName *c_names_find(const CNames *names, const char *text) {
    return find(names, text, strlen(text));
}

void c_names_add(CNames *names, const char *text, size_t length, uint32_t line) {
    if (!find(names, text, length)) {
        LIST_APPEND(names, (CName){copy_substring(text, length), line});
    }
}

size_t c_word_length(const char *text) {
    size_t length = 0;
    while (isalnum((uint8_t)text[length]) || text[length] == '_' || (uint8_t)text[length] > '~') {
        length++;
    }
    return length;
}

void c_names_add_used(CNames *names, const char *text, uint32_t line) {
    bool is_quoted = false;
    for (const char *at = text; *at && *at != '\n' && (is_quoted || *at != ';');) {
        const size_t length = c_word_length(at);
        if (*at == '_' && !is_quoted && at[length] != ':') {
            c_names_add(names, at, length, line);
        }
        is_quoted ^= *at == '"';
        at += length ? length : 1;
    }
}

void c_names_free(CNames *names) {
    for (size_t i = 0; i < names->count; i++) {
        free(names->items[i].text);
    }
    free(names->items);
    *names = (CNames){0};
}

void c_module_free(CModule *module) {
    for (size_t i = 0; i < module->lines.count; i++) {
        free(module->lines.items[i].record);
    }
    free(module->lines.items);
    c_names_free(&module->defined);
    c_names_free(&module->wanted);
    buffer_free(&module->text);
    buffer_free(&module->records);
    free(module->path);
}
