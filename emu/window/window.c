// Opening and closing the window, and sorting its events.
#include "emu/window/window.h"

#include <stdlib.h>

static void keep_text(Window *window, char *text) {
    window->sdl.free(window->event_text);
    window->event_text = text;
}

static void toggle_full_screen(const Window *window) {
    const Sdl *sdl = &window->sdl;
    const bool was_full = sdl->GetWindowFlags(window->frame) & SDL_WINDOW_FULLSCREEN;
    sdl->SetWindowFullscreen(window->frame, was_full ? 0 : SDL_WINDOW_FULLSCREEN_DESKTOP);
    sdl->ShowCursor(was_full ? SDL_ENABLE : SDL_DISABLE);
}

static bool take_key(Window *window, const SDL_KeyboardEvent *key, DisplayEvent *event) {
    if (!window_key_down(window, key, event)) {
        return false;
    }
    if (event->kind == EVENT_ACTION && event->action == ACTION_FULL_SCREEN) {
        toggle_full_screen(window);
        return false;
    }
    if (event->kind == EVENT_PASTE) {
        keep_text(window, window->sdl.GetClipboardText());
        event->text = window->event_text ? window->event_text : "";
    }
    return true;
}

static bool translate(Window *window, const SDL_Event *happened, DisplayEvent *event) {
    switch (happened->type) {
    case SDL_QUIT:
        return display_act(&window->display, ACTION_QUIT, event);
    case SDL_KEYDOWN:
        return take_key(window, &happened->key, event);
    case SDL_KEYUP:
        return window_key_up(window, &happened->key, event);
    case SDL_TEXTINPUT:
        return window_text(window, happened->text.text, event);
    case SDL_DROPFILE:
        keep_text(window, happened->drop.file);
        *event = (DisplayEvent){EVENT_DROP, .text = window->event_text};
        return true;
    case SDL_DROPTEXT:
        keep_text(window, happened->drop.file);
        *event = (DisplayEvent){EVENT_PASTE, .text = window->event_text};
        return true;
    case SDL_CONTROLLERDEVICEADDED:
        window_add_pad(window, happened->cdevice.which);
        return false;
    case SDL_WINDOWEVENT:
        if (happened->window.event == SDL_WINDOWEVENT_EXPOSED ||
            happened->window.event == SDL_WINDOWEVENT_SIZE_CHANGED) {
            window_forget_picture(window);
        }
        return false;
    default:
        return false;
    }
}

static bool poll_window(Display *display, DisplayEvent *event) {
    Window *window = (Window *)display;
    for (SDL_Event happened; window->sdl.PollEvent(&happened);) {
        if (translate(window, &happened, event)) {
            return true;
        }
    }
    window_read_pad(window);
    return false;
}

static void close_window(Display *display) {
    Window *window = (Window *)display;
    keep_text(window, NULL);
    window_forget_picture(window);
    if (window->frame) {
        window->sdl.DestroyWindow(window->frame);
    }
    window->sdl.Quit();
    free(window);
}

static void explain_no_video(const Sdl *sdl, Buffer *why_not) {
    if (getenv("SDL_VIDEODRIVER")) {
        buffer_append_text(why_not, sdl->GetError());
        return;
    }
#ifdef __APPLE__
    buffer_append_text(why_not, "this login has no desktop");
#else
    const char *name = getenv("DISPLAY") ? getenv("DISPLAY") : getenv("WAYLAND_DISPLAY");
    if (name && *name) {
        buffer_printf(why_not, "the display %s does not answer", name);
    } else {
        buffer_append_text(why_not, "there is no display (DISPLAY is not set)");
    }
#endif
}

static bool start_video(const Sdl *sdl, Buffer *why_not) {
    sdl->SetHint("SDL_NO_SIGNAL_HANDLERS", "1");
    sdl->SetHint("SDL_VIDEO_ALLOW_SCREENSAVER", "1");
    sdl->SetHint("SDL_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR", "0");
    const int quiet = sdl_begin_quiet();
    const bool started = sdl->InitSubSystem(SDL_INIT_VIDEO) == 0;
    sdl_end_quiet(quiet);
    // With no display SDL falls back on a driver that shows nothing.
    const char *driver = started ? sdl->GetCurrentVideoDriver() : "";
    const bool unseen = strcmp(driver, "offscreen") == 0 || strcmp(driver, "dummy") == 0;
    if (!started || (unseen && !getenv("SDL_VIDEODRIVER"))) {
        explain_no_video(sdl, why_not);
        return false;
    }
    // X takes just the rows that changed, where OpenGL would redraw the whole window.
    if (unseen || strcmp(driver, "x11") == 0) {
        sdl->SetHint("SDL_FRAMEBUFFER_ACCELERATION", "0");
    }
    return true;
}

// The largest whole multiple that leaves room on the desktop, but twice if that fits at all.
static SDL_Point first_size(const Sdl *sdl) {
    SDL_Rect desktop = {0};
    sdl->GetDisplayUsableBounds(0, &desktop);
    int width = 2 * VIDEO_WIDTH;
    while (window_size_for(width + VIDEO_WIDTH).y <= desktop.h * 3 / 4) {
        width += VIDEO_WIDTH;
    }
    while (width > VIDEO_WIDTH &&
           (window_size_for(width).y > desktop.h || window_size_for(width).x > desktop.w)) {
        width -= VIDEO_WIDTH / 2;
    }
    return window_size_for(width);
}

static bool create_frame(Window *window, const char *title, Buffer *why_not) {
    const Sdl *sdl = &window->sdl;
    const SDL_Point size = first_size(sdl);
    window->frame = sdl->CreateWindow(title, SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, size.x,
                                      size.y, SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
    if (!window->frame || !sdl->GetWindowSurface(window->frame)) {
        buffer_append_text(why_not, sdl->GetError());
        return false;
    }
    const SDL_Point smallest = window_size_for(VIDEO_WIDTH);
    sdl->SetWindowMinimumSize(window->frame, smallest.x, smallest.y);
    return true;
}

Display *window_open(const char *title, Buffer *why_not) {
    Window *window = allocate(1, sizeof *window);
    if (!sdl_load(&window->sdl, why_not)) {
        free(window);
        return NULL;
    }
    window->display = (Display){poll_window, window_show, close_window, window_play};
    if (!start_video(&window->sdl, why_not) || !create_frame(window, title, why_not)) {
        close_window(&window->display);
        return NULL;
    }
    window->screen_colours = screen_palette();
    window->overlay_colours = scaler_palette_between(0x18284A, 0xFFD880);
    window->status_colours = scaler_palette_between(0x20242C, 0xA8B4C4);
    window->sdl.InitSubSystem(SDL_INIT_GAMECONTROLLER);
    return &window->display;
}
