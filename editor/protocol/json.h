// JSON through jansson, which is loaded when a server starts. Values are jansson's own, and count
// their references. Its macros, such as json_is_string, and json_incref work as usual. Its other
// functions are members of `Json`, and those most wanted have short forms here.
#ifndef EDITOR_PROTOCOL_JSON_H
#define EDITOR_PROTOCOL_JSON_H

#include "common/library.h"

#include <jansson.h>

// clang-format off
#define JANSSON_FUNCTIONS(X) \
    X(json_loadb) X(json_dump_callback) X(json_vpack_ex) X(json_delete) X(json_equal) \
    X(json_object) X(json_object_getn) X(json_object_set_new) X(json_object_size) \
    X(json_object_iter) X(json_object_iter_next) X(json_object_iter_key) X(json_object_iter_value) \
    X(json_array) X(json_array_size) X(json_array_get) X(json_array_append_new) \
    X(json_stringn_nocheck) X(json_string_value) X(json_string_length) \
    X(json_integer) X(json_integer_value) X(json_true) X(json_false) X(json_null)
// clang-format on

typedef struct {
    JANSSON_FUNCTIONS(LIBRARY_MEMBER)
} Json;

// On failure it appends the cause to `why_not`.
bool json_open(Json *json, Buffer *why_not);
// Gives up one reference. `value` may be NULL.
void json_release(const Json *json, json_t *value);

// Returns NULL, having appended the cause to `why_not`, unless the text is one JSON value. Half a
// surrogate pair, which an editor's text can hold, becomes U+FFFD.
json_t *json_parse(const Json *json, const char *text, size_t length, Buffer *why_not);
void json_print(const Json *json, const json_t *value, Buffer *out);

// Reading. A path is names with dots between, as in "params.textDocument.uri", and "" means `value`
// itself. `value` may be NULL. No reference is added.

// NULL if there is no such member.
json_t *json_at(const Json *json, const json_t *value, const char *path);
// NULL unless it is a string. It may hold NULs; json_string_length gives the whole length.
const char *json_text_at(const Json *json, const json_t *value, const char *path);
// `otherwise` unless it is an integer.
int64_t json_integer_at(const Json *json, const json_t *value, const char *path, int64_t otherwise);
// `otherwise` unless it is true or false.
bool json_flag_at(const Json *json, const json_t *value, const char *path, bool otherwise);
// 0 unless it is an array.
size_t json_count(const Json *json, const json_t *array);
// NULL past the end.
json_t *json_item(const Json *json, const json_t *array, size_t index);

// Building. A value that is put into another belongs to it from then on.

// Takes the format of json_pack: s for a string, i for an int, b for a bool, n for null, o for a
// value, and o* for one that is left out if NULL. An s must be UTF-8, or the result is NULL; text
// that might not be goes through json_text.
json_t *json_make(const Json *json, const char *format, ...);
// Bytes that are not UTF-8 become U+FFFD. NULL gives NULL.
json_t *json_text(const Json *json, const char *text);
json_t *json_subtext(const Json *json, const char *text, size_t length);
json_t *json_format(const Json *json, const char *format, ...) PRINTF_LIKE(2, 3);
// Both do nothing if the value is NULL.
void json_put(const Json *json, json_t *object, const char *name, json_t *value);
void json_add(const Json *json, json_t *array, json_t *value);

#endif
