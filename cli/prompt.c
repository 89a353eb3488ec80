#include "cli/prompt.h"

#include "common/library.h"

#include <stdlib.h>

#define WITHOUT_PROMPT "commands are read with no prompt or editing: "

#ifdef SORC_EDIT
#include <ctype.h>
#include <errno.h>
#include <histedit.h>
#include <locale.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>
#include <wchar.h>

enum { RECALLED_LINES = 1000, ATTEND_MILLISECONDS = 30, WORDS_SHOWN = 100 };

// clang-format off
#define EDIT_FUNCTIONS(X)                                                                          \
    X(el_init) X(el_end) X(el_get) X(el_set) X(el_source) X(el_resize) X(el_gets) X(el_line)       \
    X(el_wset) X(el_insertstr) X(history_init) X(history_end) X(history)
// clang-format on

// libedit's functions. They cannot live in the Prompt, since a callback needs one of them, el_get,
// to find its Prompt.
static struct { EDIT_FUNCTIONS(LIBRARY_MEMBER) } edit;

// These would end or stop us with the terminal in libedit's mode. Its own EL_SIGNAL does not serve:
// beside a reader of our own it catches each signal only once a line, and it signals the whole
// group.
static const int watched_signals[] = {SIGCONT, SIGTSTP, SIGQUIT, SIGTERM, SIGHUP};
static volatile sig_atomic_t has_come[COUNT_OF(watched_signals)];

struct Prompt {
    const Console *console;
    PromptAttendant *attend;
    void *owner;
    EditLine *editor;
    History *recall;
    bool is_abandoned;
    Buffer line;
    struct sigaction usual_actions[COUNT_OF(watched_signals)];
};

static Prompt *prompt_of(EditLine *editor) {
    void *prompt = NULL;
    edit.el_get(editor, EL_CLIENTDATA, &prompt);
    return prompt;
}

static const char *prompt_text(EditLine *editor) {
    (void)editor;
    return CONSOLE_PROMPT;
}

static void note_signal(int number) {
    for (size_t i = 0; i < COUNT_OF(watched_signals); i++) {
        has_come[i] |= watched_signals[i] == number;
    }
}

static void watch_signals(Prompt *prompt) {
    for (size_t i = 0; i < COUNT_OF(watched_signals); i++) {
        sigaction(watched_signals[i],
                  &(struct sigaction){.sa_handler = note_signal, .sa_flags = SA_RESTART},
                  &prompt->usual_actions[i]);
    }
}

// Each signal that has come meanwhile now does what it usually does.
static void release_signals(const Prompt *prompt) {
    for (size_t i = 0; i < COUNT_OF(watched_signals); i++) {
        sigaction(watched_signals[i], &prompt->usual_actions[i], NULL);
        if (has_come[i]) {
            has_come[i] = false;
            raise(watched_signals[i]);
        }
    }
}

static void obey_signals(Prompt *prompt) {
    bool any = false;
    for (size_t i = 0; i < COUNT_OF(watched_signals); i++) {
        any |= has_come[i];
    }
    if (!any) {
        return;
    }
    // If our parent stopped first, the shell has the terminal already.
    if (tcgetpgrp(STDIN_FILENO) == getpgrp()) {
        edit.el_set(prompt->editor, EL_PREP_TERM, 0);
    }
    release_signals(prompt);
    // libedit sets its mode only if it believes that it has left it.
    edit.el_set(prompt->editor, EL_PREP_TERM, 0);
    edit.el_set(prompt->editor, EL_PREP_TERM, 1);
    watch_signals(prompt);
    putchar('\r');
    edit.el_set(prompt->editor, EL_REFRESH);
}

// In place of libedit's own, which would leave the window unattended.
static int read_character(EditLine *editor, wchar_t *character) {
    Prompt *prompt = prompt_of(editor);
    mbstate_t state = {0};
    while (prompt->attend(prompt->owner)) {
        obey_signals(prompt);
        char byte = 0;
        if (poll(&(struct pollfd){STDIN_FILENO, POLLIN}, 1, ATTEND_MILLISECONDS) <= 0) {
            continue;
        }
        const ssize_t count = read(STDIN_FILENO, &byte, 1);
        if (count == 0 || (count < 0 && errno != EINTR)) {
            return 0;
        }
        const size_t size = count > 0 ? mbrtowc(character, &byte, 1, &state) : (size_t)-2;
        if (size <= 1) {
            return 1;
        }
        state = size == (size_t)-1 ? (mbstate_t){0} : state;
    }
    prompt->is_abandoned = true;
    return -1;
}

// How much all the words, a line each, have in common at their start.
static size_t shared_length(const char *words) {
    size_t length = strcspn(words, "\n");
    for (const char *word = words; *word; word = strchr(word, '\n') + 1) {
        while (strncmp(word, words, length) != 0) {
            length--;
        }
    }
    return length;
}

static void show_words(const char *words) {
    putchar('\n');
    for (size_t count = 0; *words && count < WORDS_SHOWN;
         count++, words = strchr(words, '\n') + 1) {
        printf("%.*s  ", (int)strcspn(words, "\n"), words);
    }
    puts(*words ? "..." : "");
}

static unsigned char complete(EditLine *editor, int key) {
    const LineInfo *info = edit.el_line(editor);
    char *line = copy_substring(info->buffer, (size_t)(info->cursor - info->buffer));
    size_t start = strlen(line);
    (void)key;
    while (start > 0 && (isalnum((uint8_t)line[start - 1]) || strchr("_.-@", line[start - 1]))) {
        start--;
    }
    Buffer words = {0};
    console_complete(prompt_of(editor)->console, line, start, &words);
    const size_t typed = strlen(line + start), shared = shared_length(buffer_text(&words));
    unsigned char result = CC_ERROR;
    if (words.length && (shared > typed || shared + 1 == words.length)) {
        char *rest = format_string("%.*s%s", (int)(shared - typed), buffer_text(&words) + typed,
                                   shared + 1 == words.length ? " " : "");
        edit.el_insertstr(editor, rest);
        free(rest);
        result = CC_REFRESH;
    } else if (words.length) {
        show_words(buffer_text(&words));
        result = CC_REDISPLAY;
    }
    buffer_free(&words);
    free(line);
    return result;
}

// Systems number the same library differently.
static bool load_libedit(Context *context) {
    static const char *const files[] = {LIBRARY_FILE("edit", "0"), LIBRARY_FILE("edit", "3"),
                                        LIBRARY_FILE("edit", "2")};
    static const char *const names[] = {EDIT_FUNCTIONS(LIBRARY_NAME) NULL};
    Buffer why_not = {0};
    bool ok = false;
    for (size_t i = 0; !ok && i < COUNT_OF(files); i++) {
        buffer_truncate(&why_not, 0);
        ok = library_load(files[i], names, &edit, &why_not);
    }
    if (!ok) {
        report_remark(context, in_file(NULL), WITHOUT_PROMPT "%s", buffer_text(&why_not));
    }
    buffer_free(&why_not);
    return ok;
}

Prompt *prompt_open(Context *context, const Console *console, PromptAttendant *attend,
                    void *owner) {
    if (!load_libedit(context)) {
        return NULL;
    }
    Prompt *prompt = allocate(1, sizeof *prompt);
    setlocale(LC_CTYPE, "");
    *prompt = (Prompt){console, attend, owner, edit.el_init("sorc", stdin, stdout, stderr),
                       edit.history_init()};
    if (!prompt->editor || !prompt->recall) {
        abort();
    }
    HistEvent event;
    edit.history(prompt->recall, &event, H_SETSIZE, RECALLED_LINES);
    edit.history(prompt->recall, &event, H_SETUNIQUE, 1);
    edit.el_set(prompt->editor, EL_CLIENTDATA, prompt);
    edit.el_set(prompt->editor, EL_EDITOR, "emacs");
    edit.el_set(prompt->editor, EL_PROMPT, prompt_text);
    edit.el_set(prompt->editor, EL_HIST, edit.history, prompt->recall);
    edit.el_set(prompt->editor, EL_GETCFN, read_character);
    // With el_set in place of el_wset, libedit leaks these two strings.
    edit.el_wset(prompt->editor, EL_ADDFN, L"complete", L"complete a command or a symbol",
                 complete);
    edit.el_set(prompt->editor, EL_BIND, "^I", "complete", NULL);
    edit.el_source(prompt->editor, NULL);
    return prompt;
}

const char *prompt_read(Prompt *prompt) {
    int length = 0;
    prompt->is_abandoned = false;
    edit.el_resize(prompt->editor);
    watch_signals(prompt);
    const char *line = edit.el_gets(prompt->editor, &length);
    release_signals(prompt);
    if (!line || prompt->is_abandoned) {
        putchar('\n');
        return prompt->is_abandoned ? "" : NULL;
    }
    const bool is_empty = line[strspn(line, " \t\r\n")] == '\0';
    buffer_truncate(&prompt->line, 0);
    buffer_append_text(&prompt->line, is_empty ? console_repetition(prompt->console) : line);
    if (!is_empty) {
        HistEvent event;
        edit.history(prompt->recall, &event, H_ENTER, line);
    }
    return buffer_text(&prompt->line);
}

void prompt_close(Prompt *prompt) {
    edit.el_end(prompt->editor);
    edit.history_end(prompt->recall);
    buffer_free(&prompt->line);
    free(prompt);
}
#else
#pragma GCC diagnostic ignored "-Wunused-parameter"
Prompt *prompt_open(Context *context, const Console *console, PromptAttendant *attend,
                    void *owner) {
    report_remark(context, in_file(NULL), WITHOUT_PROMPT LIBRARY_LEFT_OUT("libedit"));
    return NULL;
}

// No prompt opens, so nothing calls these.
const char *prompt_read(Prompt *prompt) {
    abort();
}
void prompt_close(Prompt *prompt) {
    abort();
}
#endif
