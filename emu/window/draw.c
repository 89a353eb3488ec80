// The window's picture: the screen at 4:3, what lies over it, and the status line beneath.
#include "emu/host/overlay.h"
#include "emu/window/window.h"

enum { MARGIN = 12 };

static const char help[] = "\n"
                           "  F1  this help              GRAPHIC    left Alt\n"
                           "  F2  keys by symbol, or     RUN/STOP   End\n"
                           "      by position for games  CLEAR      Page Up\n"
                           "  F3  joystick on the        LINE FEED  Page Down\n"
                           "      arrows and Space       REPEAT     Insert\n"
                           "  F4  rewind the tapes       RUB        Backspace\n"
                           "  F5  restart the program    SKIP       Tab\n"
                           "  F6  warm reset\n"
                           "  F7  cold reset             paste      Shift+Insert, or\n"
                           "  F8  pause                             Ctrl+Shift+V\n"
                           "  F9  full speed             snapshot   Shift+F12\n"
                           "  F10 quit\n"
                           "  F11 full screen            Drop a file here to run it, or,\n"
                           "  F12 screenshot             while a motor turns, to play it.\n"
                           "                             A disk goes in a free drive.\n"
                           "\n";

typedef struct {
    SDL_Rect screen;
    SDL_Rect status_bar;
    SDL_Rect status_text;
} Layout;

static int status_height(int width) {
    return width * STATUS_LINES / VIDEO_WIDTH * 3 / 2;
}

SDL_Point window_size_for(int width) {
    return (SDL_Point){width + 2 * MARGIN, width * 3 / 4 + 2 * MARGIN + status_height(width)};
}

static Layout layout_for(int width, int height) {
    int picture = width > 2 * MARGIN ? width - 2 * MARGIN : 0;
    while (picture > 0 && window_size_for(picture).y > height) {
        picture--;
    }
    const int left = (width - picture) / 2;
    const int bar = status_height(picture);
    return (Layout){{left, (height - bar - picture * 3 / 4) / 2, picture, picture * 3 / 4},
                    {0, height - bar, width, bar},
                    {left, height - bar, picture, bar}};
}

// The character ROM is the font, since no program can change it.
static void write_row(ScanLine *lines, const char *row, const uint8_t *memory) {
    for (size_t column = 0; column < SCREEN_COLUMNS; column++) {
        const uint8_t *glyph = memory + CHARGEN_START + (uint8_t)row[column] * GLYPH_ROWS;
        for (size_t y = 0; y < GLYPH_ROWS; y++) {
            lines[y][column] = glyph[y];
        }
    }
}

static ScalerSurface surface_in(const SDL_Surface *canvas, SDL_Rect area) {
    const size_t stride = (size_t)canvas->pitch / sizeof(uint32_t);
    return (ScalerSurface){(uint32_t *)canvas->pixels + (size_t)area.y * stride + area.x, stride,
                           (uint32_t)area.w, (uint32_t)area.h};
}

typedef struct {
    SDL_Rect items[SCREEN_ROWS + 1];
    int count;
} Damage;

static void draw_lines(const Window *window, const ScalerRaster *raster, ScalerBand lines,
                       SDL_Rect area, Damage *damage) {
    const ScalerSurface surface = surface_in(window->canvas, area);
    const ScalerBand rows = scaler_draw_lines(raster, lines, &surface);
    damage->items[damage->count++] =
        (SDL_Rect){area.x, area.y + (int)rows.first, area.w, (int)(rows.end - rows.first)};
}

static void draw_screen(Window *window, const uint8_t *memory, const Overlay *overlay,
                        SDL_Rect area, bool whole, Damage *damage) {
    ScanLine lines[VIDEO_HEIGHT];
    screen_dots(memory, lines);
    const size_t first_overlaid = SCREEN_ROWS - overlay->count;
    for (size_t i = 0; i < overlay->count; i++) {
        write_row(lines + (first_overlaid + i) * GLYPH_ROWS, overlay->rows[i], memory);
    }
    for (uint32_t row = 0; row < SCREEN_ROWS; row++) {
        const ScalerBand band = {row * GLYPH_ROWS, (row + 1) * GLYPH_ROWS};
        const ScalerRaster raster = {(const uint8_t *)lines, VIDEO_HEIGHT,
                                     row < first_overlaid ? &window->screen_colours
                                                          : &window->overlay_colours};
        if (whole || memcmp(lines + band.first, window->screen + band.first,
                            GLYPH_ROWS * sizeof(ScanLine)) != 0) {
            draw_lines(window, &raster, band, area, damage);
        }
    }
    memcpy(window->screen, lines, sizeof lines);
}

static void draw_status(Window *window, const DisplayView *view, SDL_Rect area, bool whole,
                        Damage *damage) {
    ScanLine lines[STATUS_LINES] = {0};
    const Overlay text = overlay_of(view->status, 1);
    if (text.count > 0) {
        write_row(lines + 1, text.rows[0], view->machine->cpu.memory);
    }
    if (whole || memcmp(lines, window->status, sizeof lines) != 0) {
        memcpy(window->status, lines, sizeof lines);
        draw_lines(window,
                   &(ScalerRaster){(const uint8_t *)lines, STATUS_LINES, &window->status_colours},
                   (ScalerBand){0, STATUS_LINES}, area, damage);
    }
}

void window_forget_picture(Window *window) {
    window->sdl.FreeSurface(window->canvas);
    window->canvas = NULL;
}

void window_show(Display *display, const DisplayView *view) {
    Window *window = (Window *)display;
    const Sdl *sdl = &window->sdl;
    SDL_Surface *target = sdl->GetWindowSurface(window->frame);
    if (!target) {
        return;
    }
    const Layout layout = layout_for(target->w, target->h);
    const Overlay overlay =
        overlay_of(display->shows_help ? help : view->notice, SCREEN_ROWS / 2 + 1);
    const bool whole = !window->canvas || window->canvas->w != target->w ||
                       window->canvas->h != target->h || overlay.count != window->overlay_rows;
    if (whole) {
        window_forget_picture(window);
        window->canvas =
            sdl->CreateRGBSurfaceWithFormat(0, target->w, target->h, 32, SDL_PIXELFORMAT_RGB888);
        window->overlay_rows = overlay.count;
    }
    if (!window->canvas || layout.status_text.h == 0) {
        return;
    }
    Damage damage = {0};
    if (whole) {
        sdl->FillRect(window->canvas, &layout.status_bar, window->status_colours.shades[0]);
    }
    draw_screen(window, view->machine->cpu.memory, &overlay, layout.screen, whole, &damage);
    draw_status(window, view, layout.status_text, whole, &damage);
    if (whole) {
        damage = (Damage){{{0, 0, target->w, target->h}}, 1};
    }
    for (int i = 0; i < damage.count; i++) {
        SDL_Rect place = damage.items[i];
        sdl->UpperBlit(window->canvas, &damage.items[i], target, &place);
    }
    if (damage.count > 0) {
        sdl->UpdateWindowSurfaceRects(window->frame, damage.items, damage.count);
    }
}
