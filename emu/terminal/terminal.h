// What the parts of the terminal screen share. Others see only its Display.
#ifndef EMU_TERMINAL_TERMINAL_H
#define EMU_TERMINAL_TERMINAL_H

#include "common/library.h"
#include "emu/host/display.h"
#include "emu/terminal/shapes.h"

#define NCURSES_WIDECHAR 1
#define NCURSES_NOMACROS
#include <curses.h>

// Linking ncurses would add a fifth to the time that an empty program takes to start.
// clang-format off
#define CURSES_FUNCTIONS(X)                                                                        \
    X(newterm) X(delscreen) X(endwin) X(isendwin) X(newwin) X(tigetstr) X(raw) X(noecho) X(nonl)   \
    X(keypad) X(nodelay) X(set_escdelay) X(curs_set) X(wget_wch) X(getmaxx) X(getmaxy) X(wclear)   \
    X(wmove) X(setcchar) X(wadd_wchnstr) X(waddchnstr) X(wrefresh) X(define_key) X(key_defined)
// clang-format on

typedef struct {
    CURSES_FUNCTIONS(LIBRARY_MEMBER)
} Curses;

typedef struct {
    bool is_known;
    uint8_t rows[GLYPH_ROWS]; // the glyph that it was found for
    GlyphShape shape;
} KnownShape;

typedef struct {
    Display display; // first, so that a Display is its Terminal
    Curses curses;
    SCREEN *screen;
    WINDOW *window; // all of it
    bool unicode;
    KnownShape shapes[UINT8_MAX + 1];

    // A small terminal shows the part of the screen from `top` and `left`.
    int top, left;
    int focus;                                   // the cell that was last kept in view
    uint8_t codes[SCREEN_ROWS * SCREEN_COLUMNS]; // as last drawn

    LIST(DisplayEvent) events;
    size_t next_event;
    bool graphic_next; // the next key is typed with GRAPHIC
    bool is_holding;   // the last key, `held`
    KeyStroke held;
    double pressed_at;
    double interrupted_at; // when Ctrl-C was last typed
} Terminal;

// draw.c
void terminal_show(Display *display, const DisplayView *view);

// keys.c
// Teaches curses the number pad.
void terminal_define_keys(const Curses *curses);
bool terminal_poll(Display *display, DisplayEvent *event);
// True just after a Ctrl-C, when another would quit.
bool terminal_is_interrupted(const Terminal *terminal);

#endif
