// The screen in a terminal, with the status line beneath.
#include "common/clock.h"
#include "emu/host/overlay.h"
#include "emu/terminal/terminal.h"

#include <string.h>
#include <wchar.h>

#define ECHO_SECONDS 0.3
enum { ECHO_ROWS = 3 };

enum {
    CURSOR_ROW_OFFSET = 0x68,
    CURSOR_COLUMN_OFFSET = 0x6A,
    CELLS = SCREEN_ROWS * SCREEN_COLUMNS
};

static const char help[] = "  F1  this help              RUN/STOP   End\n"
                           "  F2  GRAPHIC, for one key   CLEAR      Page Up\n"
                           "  F3  joystick on the        LINE FEED  Page Down\n"
                           "      arrows and Space       REPEAT     Insert\n"
                           "  F4  rewind the tapes       RUB        Backspace\n"
                           "  F5  restart the program    SKIP       Tab\n"
                           "  F6  warm reset\n"
                           "  F7  cold reset             scroll     Shift+Up, Shift+Down\n"
                           "  F8  pause                  snapshot   Shift+F12\n"
                           "  F9  full speed             screenshot F12\n"
                           "  F10 quit; so does Ctrl-C twice\n";

static GlyphShape shape_for(Terminal *terminal, const uint8_t *memory, uint8_t code) {
    KnownShape *known = &terminal->shapes[code];
    const uint8_t *rows = memory + CHARGEN_START + code * GLYPH_ROWS;
    if (!known->is_known || memcmp(known->rows, rows, GLYPH_ROWS) != 0) {
        known->is_known = true;
        memcpy(known->rows, rows, GLYPH_ROWS);
        known->shape = glyph_shape_of(memory, code, terminal->unicode);
        if (wcwidth((wchar_t)known->shape.character) != 1) {
            known->shape = glyph_shape_of(memory, code, false);
        }
    }
    return known->shape;
}

// The Monitor's cursor if it is showing. Else the program has its own, which is wherever the screen
// answers a key by changing in a few rows alone. -1 if neither tells.
static int find_focus(const Terminal *terminal, const Machine *machine) {
    const uint8_t *codes = machine->cpu.memory + SCREEN_START;
    const uint16_t work_area = machine_work_area(machine);
    const int cursor = machine_word(machine, work_area + CURSOR_ROW_OFFSET) +
                       machine_word(machine, work_area + CURSOR_COLUMN_OFFSET);
    if (cursor < CELLS && codes[cursor] == '_') {
        return cursor;
    }
    int first = -1;
    int last = -1;
    for (int cell = 0; cell < CELLS; cell++) {
        if (codes[cell] != terminal->codes[cell]) {
            first = first < 0 ? cell : first;
            last = cell;
        }
    }
    const bool is_answer = clock_now() - terminal->pressed_at < ECHO_SECONDS &&
                           last / SCREEN_COLUMNS - first / SCREEN_COLUMNS < ECHO_ROWS;
    return is_answer ? last : -1;
}

static int clamp(int value, int lowest, int highest) {
    return value > highest ? highest : value < lowest ? lowest : value;
}

static void follow_cursor(Terminal *terminal, const Machine *machine, int rows, int columns) {
    const int focus = find_focus(terminal, machine);
    if (focus >= 0 && focus != terminal->focus) {
        const int row = focus / SCREEN_COLUMNS;
        const int column = focus % SCREEN_COLUMNS;
        terminal->top = clamp(terminal->top, row - rows + 1, row);
        terminal->left = column < columns ? 0 : clamp(terminal->left, column - columns + 1, column);
        terminal->focus = focus;
    }
    terminal->top = clamp(terminal->top, 0, SCREEN_ROWS - rows);
    terminal->left = clamp(terminal->left, 0, SCREEN_COLUMNS - columns);
    memcpy(terminal->codes, machine->cpu.memory + SCREEN_START, CELLS);
}

static void draw_row(Terminal *terminal, const uint8_t *memory, int y, int columns) {
    const uint8_t *codes = terminal->codes + (terminal->top + y) * SCREEN_COLUMNS + terminal->left;
    cchar_t cells[SCREEN_COLUMNS];
    for (int x = 0; x < columns; x++) {
        const GlyphShape shape = shape_for(terminal, memory, codes[x]);
        terminal->curses.setcchar(&cells[x], (wchar_t[]){(wchar_t)shape.character, 0},
                                  shape.inverse ? A_REVERSE : A_NORMAL, 0, NULL);
    }
    terminal->curses.wmove(terminal->window, y, 0);
    terminal->curses.wadd_wchnstr(terminal->window, cells, columns);
}

static void draw_text(const Terminal *terminal, int y, const char *row, int columns) {
    chtype cells[SCREEN_COLUMNS];
    for (int x = 0; x < columns; x++) {
        cells[x] = (uint8_t)row[x] | A_REVERSE;
    }
    terminal->curses.wmove(terminal->window, y, 0);
    terminal->curses.waddchnstr(terminal->window, cells, columns);
}

void terminal_show(Display *display, const DisplayView *view) {
    Terminal *terminal = (Terminal *)display;
    const int height = terminal->curses.getmaxy(terminal->window);
    // With just 30 rows the whole screen matters more than the status line.
    const int rows = height == SCREEN_ROWS ? SCREEN_ROWS : clamp(height - 1, 1, SCREEN_ROWS);
    const int columns = clamp(terminal->curses.getmaxx(terminal->window), 1, SCREEN_COLUMNS);
    follow_cursor(terminal, view->machine, rows, columns);
    const Overlay overlay = display->shows_help ? overlay_of(help, (size_t)rows)
                                                : overlay_of(view->notice, (size_t)(rows + 1) / 2);
    const int first_overlaid = rows - (int)overlay.count;
    for (int y = 0; y < rows; y++) {
        if (y < first_overlaid) {
            draw_row(terminal, view->machine->cpu.memory, y, columns);
        } else {
            draw_text(terminal, y, overlay.rows[y - first_overlaid], columns);
        }
    }
    const Overlay status = overlay_of(terminal_is_interrupted(terminal) ? "Ctrl-C again quits"
                                      : terminal->graphic_next ? "The next key is with GRAPHIC"
                                                               : view->status,
                                      1);
    if (rows < height && status.count > 0) {
        draw_text(terminal, rows, status.rows[0], columns);
    }
    terminal->curses.wrefresh(terminal->window);
}
