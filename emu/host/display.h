// A window or a terminal: it shows a machine's screen, and tells what a person does at it.
#ifndef EMU_HOST_DISPLAY_H
#define EMU_HOST_DISPLAY_H

#include "common/diagnostics/report.h"
#include "emu/devices/joystick.h"
#include "emu/machine/machine.h"

// In the order of their keys: F1 to F12, then Shift with F12.
typedef enum {
    ACTION_HELP,
    ACTION_KEY_MODE,
    ACTION_STICK_KEYS,
    ACTION_REWIND,
    ACTION_RESTART,
    ACTION_WARM_RESET,
    ACTION_COLD_RESET,
    ACTION_PAUSE,
    ACTION_FULL_SPEED,
    ACTION_QUIT,
    ACTION_FULL_SCREEN,
    ACTION_SCREENSHOT,
    ACTION_SNAPSHOT,
} DisplayAction;

// The codes of the keys that print nothing.
enum {
    CODE_LEFT = 0x01,
    CODE_CTRL_C = 0x03,
    CODE_TAB = 0x09,
    CODE_SKIP = 0x0B,
    CODE_CLEAR = 0x0C,
    CODE_HOME = 0x11,
    CODE_RIGHT = 0x13,
    CODE_UP = 0x17,
    CODE_DOWN = 0x1A,
    CODE_ESC = 0x1B,
    CODE_RUB = 0x7F,
};

// What one of the host's keys does to the Sorcerer.
typedef struct {
    uint32_t id; // of the host's key; its release has the same
    Chord chord;
    bool has_code; // if not, it stands for no character, and only holds keys of the matrix down
    uint8_t code;
    uint8_t stick; // a bit for each StickSwitch
} KeyStroke;

typedef enum {
    EVENT_PRESS,
    EVENT_REPEAT, // the host repeats a key that is held
    EVENT_RELEASE,
    EVENT_ACTION, // one that the display does not carry out by itself
    EVENT_PASTE,
    EVENT_DROP,
} DisplayEventKind;

typedef struct {
    DisplayEventKind kind;
    KeyStroke stroke;
    DisplayAction action;
    const char *text; // pasted UTF-8, or a dropped file's path; valid until the next poll
} DisplayEvent;

typedef struct {
    const Machine *machine;
    const char *status; // one line
    const char *notice; // lines to lay over the screen, or NULL
} DisplayView;

typedef struct Display Display;
struct Display {
    // Takes the next event, without waiting. False if there is none.
    bool (*poll)(Display *display, DisplayEvent *event);
    // Draws what has changed, so it is cheap to call often.
    void (*show)(Display *display, const DisplayView *view);
    void (*close)(Display *display);
    // A window's alone: queues samples at SOUND_RATE. False if there is no sound device.
    bool (*play)(Display *display, const int16_t *samples, size_t count);
    // A terminal's alone: puts it back as it was, until it is next drawn on.
    void (*yield)(Display *display);

    // Settings, which keys change too.
    bool shows_help;
    bool positional; // keys go by their places rather than their symbols
    bool stick_keys; // the arrows and the space bar work the joystick

    // As of the last poll.
    uint8_t modifiers; // the keys of row 0 that are held, a bit each
    bool has_pad;
    uint8_t pad; // a bit for each StickSwitch
};

// True if there seems to be a desktop to open a window on. It does not load SDL, so it is quick.
bool display_has_desktop(void);
// Each returns NULL if it cannot open, having appended the cause to `why_not`.
Display *window_open(const char *title, Buffer *why_not);
Display *terminal_open(Buffer *why_not);

// For the displays themselves.

// The stroke that types `code`. Cursor codes come from the number pad, where games look for them.
KeyStroke key_stroke_for_code(uint32_t id, uint8_t code);
// With `stick_keys`, turns an arrow or a space into a move of the joystick.
KeyStroke key_stroke_for_stick(const Display *display, KeyStroke stroke);
// Carries out an action that only changes a setting, or else makes `event` of it and returns true.
bool display_act(Display *display, DisplayAction action, DisplayEvent *event);

#endif
