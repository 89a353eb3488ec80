// What the parts of the window share. Others see only its Display.
#ifndef EMU_WINDOW_WINDOW_H
#define EMU_WINDOW_WINDOW_H

#include "emu/host/display.h"
#include "emu/host/scaler.h"
#include "emu/window/sdl.h"

// The status line has a blank scan line above and below its text.
enum { STATUS_LINES = GLYPH_ROWS + 2 };

typedef enum { SOUND_UNTRIED, SOUND_OPEN, SOUND_MISSING } SoundState;

typedef struct {
    Display display; // first, so that a Display is its Window
    Sdl sdl;
    SDL_Window *frame;

    SDL_Surface *canvas; // the picture in our own pixel format; NULL to draw it all afresh
    ScalerPalette screen_colours, overlay_colours, status_colours;
    ScanLine screen[VIDEO_HEIGHT]; // as drawn
    ScanLine status[STATUS_LINES];
    size_t overlay_rows;

    SDL_Scancode last_key; // the text that follows a key's press is that key's
    bool last_key_repeats;
    bool ignores_text; // the press itself was acted on
    char composed[SDL_TEXTINPUTEVENT_TEXT_SIZE];
    char *event_text; // from SDL

    SDL_GameController *pad;
    SoundState sound;
    SDL_AudioDeviceID speaker;
} Window;

// draw.c
// The size that shows the picture `width` pixels wide.
SDL_Point window_size_for(int width);
void window_show(Display *display, const DisplayView *view);
// Makes the next window_show draw everything.
void window_forget_picture(Window *window);

// keys.c. Each returns false if there is no event to pass on.
bool window_key_down(Window *window, const SDL_KeyboardEvent *key, DisplayEvent *event);
bool window_key_up(Window *window, const SDL_KeyboardEvent *key, DisplayEvent *event);
bool window_text(Window *window, const char *text, DisplayEvent *event);

// sound.c
bool window_play(Display *display, const int16_t *samples, size_t count);

// pad.c
void window_add_pad(Window *window, int index);
void window_read_pad(Window *window);

#endif
