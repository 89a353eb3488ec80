#include "editor/protocol/json.h"

#include "common/text/utf8.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { REPLACEMENT_CHARACTER = 0xFFFD, ESCAPE_LENGTH = 6 };

bool json_open(Json *json, Buffer *why_not) {
    static const char *const names[] = {JANSSON_FUNCTIONS(LIBRARY_NAME) NULL};
    return library_load(LIBRARY_FILE("jansson", "4"), names, json, why_not);
}

// jansson's json_decref is inline, and calls the library by name.
void json_release(const Json *json, json_t *value) {
    if (value && value->refcount != (size_t)-1 && --value->refcount == 0) {
        json->json_delete(value);
    }
}

typedef enum { HALF_NONE, HALF_FIRST, HALF_SECOND } SurrogateHalf;

static SurrogateHalf half_at(const char *text, size_t length) {
    if (length < ESCAPE_LENGTH || text[0] != '\\' || text[1] != 'u' ||
        tolower((uint8_t)text[2]) != 'd') {
        return HALF_NONE;
    }
    const int digit = tolower((uint8_t)text[3]);
    if (!isxdigit(digit) || digit < '8' || !isxdigit((uint8_t)text[4]) ||
        !isxdigit((uint8_t)text[5])) {
        return HALF_NONE;
    }
    return digit < 'c' ? HALF_FIRST : HALF_SECOND;
}

// Returns whether there were any.
static bool replace_lone_surrogates(char *text, size_t length) {
    static const char replacement[ESCAPE_LENGTH] = {'\\', 'u', 'F', 'F', 'F', 'D'};
    bool found = false;
    for (size_t at = 0; at < length;) {
        const SurrogateHalf half = half_at(text + at, length - at);
        if (half == HALF_NONE) {
            at += text[at] == '\\' ? 2 : 1;
            continue;
        }
        at += ESCAPE_LENGTH;
        if (half == HALF_FIRST && half_at(text + at, length - at) == HALF_SECOND) {
            at += ESCAPE_LENGTH;
        } else {
            memcpy(text + at - ESCAPE_LENGTH, replacement, sizeof replacement);
            found = true;
        }
    }
    return found;
}

json_t *json_parse(const Json *json, const char *text, size_t length, Buffer *why_not) {
    const size_t flags = JSON_DECODE_ANY | JSON_ALLOW_NUL;
    json_error_t error;
    json_t *value = json->json_loadb(text, length, flags, &error);
    if (!value) {
        Buffer copy = {0};
        buffer_append(&copy, text, length);
        if (replace_lone_surrogates((char *)copy.bytes, length)) {
            value = json->json_loadb(buffer_text(&copy), length, flags, &error);
        }
        buffer_free(&copy);
    }
    if (!value) {
        buffer_printf(why_not, "the message is not JSON: %s, at byte %d", error.text,
                      error.position);
    }
    return value;
}

static int append_output(const char *text, size_t length, void *out) {
    buffer_append(out, text, length);
    return 0;
}

void json_print(const Json *json, const json_t *value, Buffer *out) {
    json->json_dump_callback(value, append_output, out, JSON_COMPACT | JSON_ENCODE_ANY);
}

json_t *json_at(const Json *json, const json_t *value, const char *path) {
    while (value && *path) {
        const size_t length = strcspn(path, ".");
        value = json->json_object_getn(value, path, length);
        path += length + (path[length] == '.');
    }
    return (json_t *)value;
}

const char *json_text_at(const Json *json, const json_t *value, const char *path) {
    return json->json_string_value(json_at(json, value, path));
}

int64_t json_integer_at(const Json *json, const json_t *value, const char *path,
                        int64_t otherwise) {
    const json_t *member = json_at(json, value, path);
    return json_is_integer(member) ? json->json_integer_value(member) : otherwise;
}

bool json_flag_at(const Json *json, const json_t *value, const char *path, bool otherwise) {
    const json_t *member = json_at(json, value, path);
    return json_is_boolean(member) ? json_is_true(member) : otherwise;
}

size_t json_count(const Json *json, const json_t *array) {
    return json->json_array_size(array);
}

json_t *json_item(const Json *json, const json_t *array, size_t index) {
    return json->json_array_get(array, index);
}

json_t *json_make(const Json *json, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    json_t *value = json->json_vpack_ex(NULL, 0, format, arguments);
    va_end(arguments);
    return value;
}

json_t *json_text(const Json *json, const char *text) {
    return text ? json_subtext(json, text, strlen(text)) : NULL;
}

json_t *json_subtext(const Json *json, const char *text, size_t length) {
    Buffer mended = {0};
    size_t copied = 0;
    for (size_t at = 0; at < length;) {
        uint32_t character = 0;
        const size_t size = utf8_decode(text + at, length - at, &character);
        if (size == 0) {
            buffer_append(&mended, text + copied, at - copied);
            utf8_append(&mended, REPLACEMENT_CHARACTER);
            copied = at + 1;
        }
        at += size ? size : 1;
    }
    if (copied == 0) {
        return json->json_stringn_nocheck(length ? text : "", length);
    }
    buffer_append(&mended, text + copied, length - copied);
    json_t *value = json->json_stringn_nocheck(buffer_text(&mended), mended.length);
    buffer_free(&mended);
    return value;
}

json_t *json_format(const Json *json, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = format_string_list(format, arguments);
    va_end(arguments);
    json_t *value = json_text(json, text);
    free(text);
    return value;
}

void json_put(const Json *json, json_t *object, const char *name, json_t *value) {
    json->json_object_set_new(object, name, value);
}

void json_add(const Json *json, json_t *array, json_t *value) {
    json->json_array_append_new(array, value);
}
