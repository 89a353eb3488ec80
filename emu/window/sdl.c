#include "emu/window/sdl.h"

#include <fcntl.h>
#include <unistd.h>

bool sdl_load(Sdl *sdl, Buffer *why_not) {
#define SDL_FUNCTION_NAME(name) "SDL_" #name,
    static const char *const names[] = {SDL_FUNCTIONS(SDL_FUNCTION_NAME) NULL};
    return library_load(SDL_LIBRARY, names, sdl, why_not);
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
