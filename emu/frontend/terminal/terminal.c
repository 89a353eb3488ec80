// Taking over the terminal, and giving it back.
#include "emu/frontend/terminal/terminal.h"

#include <langinfo.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

// Long enough for the rest of a key's escape sequence to come over a network.
enum { ESCAPE_MILLISECONDS = 50 };

static void close_terminal(Display *display) {
    Terminal *terminal = (Terminal *)display;
    endwin();
    delscreen(terminal->screen);
    setlocale(LC_CTYPE, "C");
    free(terminal->events.items);
    free(terminal);
}

static bool can_move_cursor(void) {
    const char *capability = tigetstr("cup");
    return capability && (intptr_t)capability != -1;
}

Display *terminal_open(Buffer *why_not) {
    if (!isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO)) {
        buffer_append_text(why_not, "standard input and output are not both a terminal");
        return NULL;
    }
    setlocale(LC_CTYPE, "");
    SCREEN *screen = newterm(NULL, stdout, stdin);
    if (!screen) {
        buffer_printf(why_not, "the terminal type '%s' (TERM) is unknown",
                      getenv("TERM") ? getenv("TERM") : "");
        setlocale(LC_CTYPE, "C");
        return NULL;
    }
    Terminal *terminal = allocate(1, sizeof *terminal);
    terminal->display = (Display){terminal_poll, terminal_show, NULL, close_terminal};
    terminal->screen = screen;
    terminal->unicode = strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
    terminal->focus = -1;
    if (!can_move_cursor()) {
        buffer_printf(why_not, "the terminal type '%s' (TERM) cannot move its cursor", termname());
        close_terminal(&terminal->display);
        return NULL;
    }
    // Every control key is the Sorcerer's.
    raw();
    noecho();
    nonl();
    keypad(stdscr, TRUE);
    nodelay(stdscr, TRUE);
    set_escdelay(ESCAPE_MILLISECONDS);
    curs_set(0);
    return &terminal->display;
}

void terminal_yield(void) {
    if (stdscr && !isendwin()) {
        endwin();
    }
}
