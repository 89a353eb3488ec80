// A game pad as the joystick. The one plugged in last is used.
#include "emu/window/window.h"

enum { DEAD_ZONE = 12000 };

static void drop_pad(Window *window) {
    if (window->pad) {
        window->sdl.GameControllerClose(window->pad);
        window->pad = NULL;
    }
}

void window_add_pad(Window *window, int index) {
    drop_pad(window);
    window->pad = window->sdl.GameControllerOpen(index);
}

static uint8_t switches_of(const Sdl *sdl, SDL_GameController *pad) {
    static const struct {
        SDL_GameControllerButton button;
        StickSwitch stick;
    } buttons[] = {
        {SDL_CONTROLLER_BUTTON_DPAD_LEFT, STICK_LEFT},
        {SDL_CONTROLLER_BUTTON_DPAD_RIGHT, STICK_RIGHT},
        {SDL_CONTROLLER_BUTTON_DPAD_UP, STICK_UP},
        {SDL_CONTROLLER_BUTTON_DPAD_DOWN, STICK_DOWN},
        {SDL_CONTROLLER_BUTTON_A, STICK_FIRE},
        {SDL_CONTROLLER_BUTTON_B, STICK_FIRE},
        {SDL_CONTROLLER_BUTTON_X, STICK_FIRE},
        {SDL_CONTROLLER_BUTTON_Y, STICK_FIRE},
    };
    const int x = sdl->GameControllerGetAxis(pad, SDL_CONTROLLER_AXIS_LEFTX);
    const int y = sdl->GameControllerGetAxis(pad, SDL_CONTROLLER_AXIS_LEFTY);
    int switches = (x < -DEAD_ZONE) << STICK_LEFT | (x > DEAD_ZONE) << STICK_RIGHT |
                   (y < -DEAD_ZONE) << STICK_UP | (y > DEAD_ZONE) << STICK_DOWN;
    for (size_t i = 0; i < COUNT_OF(buttons); i++) {
        switches |= sdl->GameControllerGetButton(pad, buttons[i].button) << buttons[i].stick;
    }
    return (uint8_t)switches;
}

void window_read_pad(Window *window) {
    if (window->pad && !window->sdl.GameControllerGetAttached(window->pad)) {
        drop_pad(window);
    }
    window->display.has_pad = window->pad != NULL;
    window->display.pad = window->pad ? switches_of(&window->sdl, window->pad) : 0;
}
