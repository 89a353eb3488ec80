// A terminal's keys. It tells of no release, so a key counts as held for as long as it repeats.
#include "common/clock.h"
#include "common/text/charset.h"
#include "emu/terminal/terminal.h"

// Longer than the interval between a keyboard's repeats.
#define HOLD_SECONDS 0.09
#define SECOND_INTERRUPT_SECONDS 1.0

enum { KEYS_PER_POLL = 64, REPEAT_ID = UINT8_MAX + 1, SHIFTED_F_KEYS = 12 };

// A key of the number pad has this code plus its character. Curses numbers the keys that a
// terminal's description adds from KEY_MAX up, so this is well clear of them.
enum { PAD_CODES = 0x4000 };

// While curses has the terminal, each key of the pad sends ESC O and its character plus 40h. A
// terminal's description names few of them, or none.
void terminal_define_keys(const Curses *curses) {
    for (const char *at = "0123456789*+-./=\r"; *at; at++) {
        const char sequence[] = {CODE_ESC, 'O', *at == '=' ? 'X' : (char)(*at + 0x40), 0};
        const int known = curses->key_defined(sequence);
        // A VT100 has no F5 to F10 but those on its pad.
        if (known < KEY_F(1) || known > KEY_F(12)) {
            curses->define_key(sequence, 0);
            curses->define_key(sequence, *at == '\r' ? KEY_ENTER : PAD_CODES + *at);
        }
    }
}

bool terminal_is_interrupted(const Terminal *terminal) {
    return terminal->interrupted_at > 0 &&
           clock_now() - terminal->interrupted_at < SECOND_INTERRUPT_SECONDS;
}

static void let_go(Terminal *terminal) {
    if (terminal->is_holding) {
        LIST_APPEND(&terminal->events, (DisplayEvent){EVENT_RELEASE, terminal->held});
        terminal->is_holding = false;
    }
}

// Only the first key of a poll `may_repeat`. Two alike within one poll came faster than a keyboard
// repeats, so they are separate presses.
static void press(Terminal *terminal, KeyStroke stroke, bool may_repeat) {
    const bool repeats = may_repeat && terminal->is_holding && terminal->held.id == stroke.id;
    if (!repeats) {
        let_go(terminal);
    }
    terminal->display.shows_help = false;
    terminal->held = key_stroke_for_stick(&terminal->display, stroke);
    terminal->is_holding = true;
    terminal->pressed_at = clock_now();
    terminal->focus = -1;
    LIST_APPEND(&terminal->events,
                (DisplayEvent){repeats ? EVENT_REPEAT : EVENT_PRESS, terminal->held});
}

static void act(Terminal *terminal, DisplayAction action) {
    DisplayEvent event;
    if (action == ACTION_KEY_MODE) {
        terminal->graphic_next = !terminal->graphic_next;
    } else if (display_act(&terminal->display, action, &event)) {
        LIST_APPEND(&terminal->events, event);
    }
}

// What the chord that types `code` types with GRAPHIC as well.
static uint8_t with_graphic(Chord plain, uint8_t code) {
    for (uint32_t graphic = FIRST_GRAPHIC; graphic <= UINT8_MAX; graphic++) {
        const Chord chord = keyboard_chord_for((uint8_t)graphic);
        if (chord.key == plain.key &&
            chord.modifiers == (plain.modifiers | keyboard_bit_of(MATRIX_GRAPHIC))) {
            return (uint8_t)graphic;
        }
    }
    return code;
}

static void take_character(Terminal *terminal, uint32_t character, bool is_first) {
    uint8_t code = 0;
    if (!code_for_character(character, &code)) {
        return;
    }
    if (code == CODE_CTRL_C && terminal_is_interrupted(terminal)) {
        act(terminal, ACTION_QUIT);
        return;
    }
    terminal->interrupted_at = code == CODE_CTRL_C ? clock_now() : 0;
    // Scripts, and some terminals when they paste, end a line with LF.
    code = code == '\n' ? '\r' : code == CODE_TAB ? CODE_SKIP : code;
    code = terminal->graphic_next ? with_graphic(keyboard_chord_for(code), code) : code;
    terminal->graphic_next = false;
    press(terminal, key_stroke_for_code(code, code), is_first);
}

static void take_pad_key(Terminal *terminal, char character, bool is_first) {
    const Key key = keyboard_pad_key(character);
    KeyStroke stroke = {PAD_CODES + (uint32_t)character, {key}, true, (uint8_t)character};
    if (terminal->graphic_next) {
        stroke.chord.modifiers = keyboard_bit_of(MATRIX_GRAPHIC);
        stroke.code = with_graphic((Chord){key}, stroke.code);
    }
    terminal->graphic_next = false;
    press(terminal, stroke, is_first);
}

static void take_named_key(Terminal *terminal, int key, bool is_first) {
    static const struct {
        int key;
        uint8_t code;
    } codes[] = {
        {KEY_ENTER, '\r'},       {KEY_NPAGE, '\n'},         {KEY_END, CODE_ESC},
        {KEY_PPAGE, CODE_CLEAR}, {KEY_BACKSPACE, CODE_RUB}, {KEY_DC, CODE_RUB},
        {KEY_BTAB, CODE_TAB},    {KEY_HOME, CODE_HOME},     {KEY_LEFT, CODE_LEFT},
        {KEY_RIGHT, CODE_RIGHT}, {KEY_UP, CODE_UP},         {KEY_DOWN, CODE_DOWN},
    };
    for (size_t i = 0; i < COUNT_OF(codes); i++) {
        if (codes[i].key == key) {
            KeyStroke stroke = key_stroke_for_code(codes[i].code, codes[i].code);
            stroke.chord.key = key == KEY_END ? MATRIX_RUN_STOP : stroke.chord.key;
            press(terminal, stroke, is_first);
        }
    }
    if (key > PAD_CODES) {
        take_pad_key(terminal, (char)(key - PAD_CODES), is_first);
    } else if (key == KEY_IC) {
        press(terminal, (KeyStroke){REPEAT_ID, {MATRIX_REPEAT}}, is_first);
    } else if (key >= KEY_F(1) && key <= KEY_F(12)) {
        act(terminal, (DisplayAction)(key - KEY_F(1)));
    } else if (key == KEY_F(12 + SHIFTED_F_KEYS)) {
        act(terminal, ACTION_SNAPSHOT);
    } else if (key == KEY_SR || key == KEY_SF) {
        terminal->top += key == KEY_SF ? 1 : -1;
    } else if (key == KEY_RESIZE) {
        terminal->focus = -1;
        terminal->curses.wclear(terminal->window);
    }
}

static void read_keys(Terminal *terminal) {
    size_t count = 0;
    wint_t key = 0;
    for (int kind;
         count < KEYS_PER_POLL && (kind = terminal->curses.wget_wch(terminal->window, &key)) != ERR;
         count++) {
        if (kind == KEY_CODE_YES) {
            take_named_key(terminal, (int)key, count == 0);
        } else {
            take_character(terminal, key, count == 0);
        }
    }
    if (count > 1 || clock_now() - terminal->pressed_at > HOLD_SECONDS) {
        let_go(terminal);
    }
}

bool terminal_poll(Display *display, DisplayEvent *event) {
    Terminal *terminal = (Terminal *)display;
    if (terminal->next_event == 0) {
        read_keys(terminal);
    }
    if (terminal->next_event < terminal->events.count) {
        *event = terminal->events.items[terminal->next_event++];
        return true;
    }
    terminal->next_event = 0;
    terminal->events.count = 0;
    return false;
}
