// SDL2, loaded only when a window is wanted: linking it would slow every command's start.
#ifndef EMU_WINDOW_SDL_H
#define EMU_WINDOW_SDL_H

#include "common/library.h"

#define SDL_LIBRARY LIBRARY_FILE("SDL2-2.0", "0")
#define SDL_MAIN_HANDLED
#include <SDL.h>

// clang-format off
#define SDL_FUNCTIONS(X)                                                                           \
    X(InitSubSystem) X(Quit) X(GetError) X(SetHint) X(free) X(PollEvent) X(GetClipboardText)       \
    X(GetCurrentVideoDriver) X(GetDisplayUsableBounds) X(CreateWindow) X(DestroyWindow)            \
    X(SetWindowMinimumSize) X(SetWindowFullscreen) X(GetWindowFlags) X(ShowCursor)                 \
    X(GetWindowSurface) X(UpdateWindowSurfaceRects) X(CreateRGBSurfaceWithFormat) X(FreeSurface)   \
    X(UpperBlit) X(FillRect)                                                                       \
    X(OpenAudioDevice) X(PauseAudioDevice) X(QueueAudio) X(GetQueuedAudioSize)                     \
    X(GameControllerOpen) X(GameControllerClose) X(GameControllerGetAttached)                      \
    X(GameControllerGetAxis) X(GameControllerGetButton)
// clang-format on

// sdl->PollEvent is SDL_PollEvent, and so on.
typedef struct {
#define SDL_POINTER(name) __typeof__(SDL_##name) *(name);
    SDL_FUNCTIONS(SDL_POINTER)
#undef SDL_POINTER
} Sdl;

bool sdl_load(Sdl *sdl, Buffer *why_not);

// The system's sound and display libraries complain on standard error as SDL tries each in turn.
// This shuts it, and returns what sdl_end_quiet needs to open it again.
int sdl_begin_quiet(void);
void sdl_end_quiet(int saved);

#endif
