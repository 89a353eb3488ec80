#include "common/library.h"

#include <dlfcn.h>
#include <string.h>

bool library_load(const char *file, const char *const *names, void *functions, Buffer *why_not) {
    void *library = dlopen(file, RTLD_LAZY);
    if (!library) {
        buffer_printf(why_not, "%s is not installed (%s)", file, dlerror());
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
