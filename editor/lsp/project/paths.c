#include "editor/lsp/project/paths.h"

#include "common/files/path.h"
#include "common/text/number.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

bool lsp_paths_have(const LspPaths *paths, const char *path) {
    for (size_t i = 0; i < paths->count; i++) {
        if (strcmp(paths->items[i], path) == 0) {
            return true;
        }
    }
    return false;
}

void lsp_paths_add(LspPaths *paths, const char *path) {
    if (!lsp_paths_have(paths, path)) {
        LIST_APPEND(paths, copy_string(path));
    }
}

void lsp_paths_free(LspPaths *paths) {
    for (size_t i = 0; i < paths->count; i++) {
        free(paths->items[i]);
    }
    free((void *)paths->items);
    *paths = (LspPaths){0};
}

char *lsp_folder_of(const char *path) {
    const size_t length = (size_t)(path_name(path) - path);
    return length ? copy_substring(path, length - (length > 1)) : copy_string(".");
}

char *lsp_real_path(const char *path) {
    char *real = realpath(path, NULL);
    if (!real && strchr(path, '/')) {
        char *folder = lsp_folder_of(path);
        char *real_folder = realpath(folder, NULL);
        if (real_folder) {
            real = format_string("%s/%s", real_folder[1] ? real_folder : "", path_name(path));
        }
        free(real_folder);
        free(folder);
    }
    return real ? real : copy_string(path);
}

bool lsp_is_within(const char *path, const char *folder) {
    const size_t length = strlen(folder);
    return strncmp(path, folder, length) == 0 &&
           (length == 1 || path[length] == '/' || !path[length]);
}

char *lsp_path_of_uri(const char *uri) {
    static const char *const starts[] = {"file://localhost", "file://", "file:"};
    const char *at = NULL;
    for (size_t i = 0; !at && i < COUNT_OF(starts); i++) {
        at = strncasecmp(uri, starts[i], strlen(starts[i])) == 0 ? uri + strlen(starts[i]) : NULL;
    }
    if (!at || *at != '/') {
        return NULL;
    }
    Buffer path = {0};
    for (; *at; at++) {
        int64_t byte = (uint8_t)*at;
        int64_t code = 0;
        if (*at == '%' && at[1] && at[2] && parse_digits(at + 1, 2, 16, &code) && code) {
            byte = code;
            at += 2;
        }
        buffer_append_byte(&path, (uint8_t)byte);
    }
    return (char *)path.bytes;
}

void lsp_append_escaped(Buffer *out, const char *path) {
    static const char plain[] =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-._~/";
    for (const char *at = path; *at; at++) {
        if (strchr(plain, *at)) {
            buffer_append_byte(out, (uint8_t)*at);
        } else {
            buffer_printf(out, "%%%02X", (uint8_t)*at);
        }
    }
}
