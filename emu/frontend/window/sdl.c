#include "emu/frontend/window/sdl.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <stddef.h>
#include <unistd.h>

#ifdef __APPLE__
#define SDL_LIBRARY "libSDL2-2.0.0.dylib"
#else
#define SDL_LIBRARY "libSDL2-2.0.so.0"
#endif

bool sdl_load(Sdl *sdl, Buffer *why_not) {
#define SDL_ENTRY(name) {"SDL_" #name, offsetof(Sdl, name)},
    static const struct {
        const char *name;
        size_t offset;
    } functions[] = {SDL_FUNCTIONS(SDL_ENTRY)};

    sdl->library = dlopen(SDL_LIBRARY, RTLD_LAZY);
    if (!sdl->library) {
        buffer_printf(why_not, "SDL2 is not installed (%s)", dlerror());
        return false;
    }
    for (size_t i = 0; i < COUNT_OF(functions); i++) {
        void *function = dlsym(sdl->library, functions[i].name);
        if (!function) {
            buffer_printf(why_not, "this SDL2 is too old to have %s", functions[i].name);
            return false;
        }
        memcpy((char *)sdl + functions[i].offset, &function, sizeof function);
    }
    return true;
}

int sdl_begin_quiet(void) {
    const int saved = fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, 0);
    const int nowhere = open("/dev/null", O_WRONLY | O_CLOEXEC);
    if (saved >= 0 && nowhere >= 0) {
        dup2(nowhere, STDERR_FILENO);
    }
    if (nowhere >= 0) {
        close(nowhere);
    }
    return saved;
}

void sdl_end_quiet(int saved) {
    if (saved >= 0) {
        dup2(saved, STDERR_FILENO);
        close(saved);
    }
}
