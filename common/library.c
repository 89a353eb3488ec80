#include "common/library.h"

#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>

// The loader of macOS does not look where Homebrew and MacPorts install libraries.
static const char *const package_folders[] = {
#ifdef __APPLE__
    "/opt/homebrew/lib",
    "/opt/homebrew/opt/ncurses/lib",
    "/opt/homebrew/opt/libedit/lib",
    "/usr/local/lib",
    "/usr/local/opt/ncurses/lib",
    "/usr/local/opt/libedit/lib",
    "/opt/local/lib",
#endif
    NULL,
};

void *library_open(const char *file, const char *const *folders, Buffer *why_not) {
    void *library = NULL;
    for (size_t i = 0; !library && folders[i]; i++) {
        char *path = format_string("%s/%s", folders[i], file);
        library = dlopen(path, RTLD_LAZY);
        free(path);
    }
    library = library ? library : dlopen(file, RTLD_LAZY);
    if (!library) {
        buffer_printf(why_not, "%s is not installed (%s)", file, dlerror());
    }
    return library;
}

bool library_load(const char *file, const char *const *names, void *functions, Buffer *why_not) {
    void *library = library_open(file, package_folders, why_not);
    if (!library) {
        return false;
    }
    for (size_t i = 0; names[i]; i++) {
        void *function = dlsym(library, names[i]);
        if (!function) {
            buffer_printf(why_not, "this %s is too old to have %s", file, names[i]);
            return false;
        }
        memcpy((char *)functions + i * sizeof function, &function, sizeof function);
    }
    return true;
}
