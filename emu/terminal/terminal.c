// Taking over the terminal, and giving it back.
#include "emu/terminal/terminal.h"

#include <langinfo.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define QUOTED(word) #word
#define NUMBER_TEXT(number) QUOTED(number)

// Long enough for the rest of a key's escape sequence to come over a network.
enum { ESCAPE_MILLISECONDS = 50 };

static void yield_terminal(Display *display) {
    const Curses *curses = &((Terminal *)display)->curses;
    if (!curses->isendwin()) {
        curses->endwin();
    }
}

static void close_terminal(Display *display) {
    Terminal *terminal = (Terminal *)display;
    if (terminal->screen) {
        yield_terminal(display);
        terminal->curses.delscreen(terminal->screen);
    }
    setlocale(LC_CTYPE, "C");
    free(terminal->events.items);
    free(terminal);
}

static bool start_curses(Terminal *terminal, Buffer *why_not) {
    static const char *const names[] = {CURSES_FUNCTIONS(LIBRARY_NAME) NULL};
    Curses *curses = &terminal->curses;
    if (!library_load(LIBRARY_FILE("ncursesw", NUMBER_TEXT(NCURSES_VERSION_MAJOR)), names, curses,
                      why_not)) {
        return false;
    }
    terminal->screen = curses->newterm(NULL, stdout, stdin);
    const bool can_move_cursor = terminal->screen && curses->tigetstr("cup");
    terminal->window = can_move_cursor ? curses->newwin(0, 0, 0, 0) : NULL;
    if (!terminal->window) {
        buffer_printf(why_not, "the terminal type '%s' (TERM) %s",
                      getenv("TERM") ? getenv("TERM") : "",
                      terminal->screen ? "cannot move its cursor" : "is unknown");
        return false;
    }
    // Every control key is the Sorcerer's.
    curses->raw();
    curses->noecho();
    curses->nonl();
    curses->keypad(terminal->window, TRUE);
    terminal_define_keys(curses);
    curses->nodelay(terminal->window, TRUE);
    curses->set_escdelay(ESCAPE_MILLISECONDS);
    curses->curs_set(0);
    return true;
}

Display *terminal_open(Buffer *why_not) {
    if (!isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO)) {
        buffer_append_text(why_not, "standard input and output are not both a terminal");
        return NULL;
    }
    Terminal *terminal = allocate(1, sizeof *terminal);
    terminal->display =
        (Display){terminal_poll, terminal_show, close_terminal, .yield = yield_terminal};
    terminal->focus = -1;
    setlocale(LC_CTYPE, "");
    terminal->unicode = strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
    if (!start_curses(terminal, why_not)) {
        close_terminal(&terminal->display);
        return NULL;
    }
    return &terminal->display;
}
