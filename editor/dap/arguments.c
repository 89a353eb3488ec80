// Reads a request's arguments, and says what is wrong with them.
#include "common/text/number.h"
#include "editor/dap/state.h"

#include <inttypes.h>
#include <string.h>

static bool is_absent(const json_t *value) {
    return !value || json_is_null(value);
}

bool dap_read_text(DapAdapter *adapter, const json_t *object, const char *name, const char **text) {
    const json_t *value = json_at(adapter->json, object, name);
    const size_t length = adapter->json->json_string_length(value);
    *text = adapter->json->json_string_value(value);
    return (*text && length <= DAP_TEXT_LIMIT && strlen(*text) == length) ||
           dap_error(adapter, "%s%s%s must be a string of at most %d bytes, with no NUL",
                     *name ? "'" : "each item", name, *name ? "'" : "", DAP_TEXT_LIMIT);
}

bool dap_read_optional_text(DapAdapter *adapter, const json_t *object, const char *name,
                            const char **text) {
    *text = NULL;
    if (is_absent(json_at(adapter->json, object, name))) {
        return true;
    }
    const bool ok = dap_read_text(adapter, object, name, text);
    *text = ok && (*text)[strspn(*text, " \t\r\n")] ? *text : NULL;
    return ok;
}

bool dap_read_number(DapAdapter *adapter, const json_t *object, const char *name, int64_t lowest,
                     int64_t highest, int64_t *number) {
    *number = json_integer_at(adapter->json, object, name, INT64_MIN);
    return (*number >= lowest && *number <= highest) ||
           dap_error(adapter, "'%s' must be a whole number from %" PRId64 " to %" PRId64, name,
                     lowest, highest);
}

bool dap_read_optional_number(DapAdapter *adapter, const json_t *object, const char *name,
                              int64_t lowest, int64_t highest, int64_t *number) {
    return is_absent(json_at(adapter->json, object, name)) ||
           dap_read_number(adapter, object, name, lowest, highest, number);
}

bool dap_read_address(DapAdapter *adapter, const json_t *object, const char *name,
                      int64_t *address) {
    const char *text = NULL;
    int64_t offset = 0;
    if (!dap_read_text(adapter, object, name, &text) ||
        !dap_read_optional_number(adapter, object, "offset", INT32_MIN, INT32_MAX, &offset)) {
        return false;
    }
    if (!parse_number(text, strlen(text), address) || *address < INT32_MIN ||
        *address > INT32_MAX) {
        return dap_error(adapter, "'%s' is not an address", text);
    }
    *address += offset;
    return true;
}
