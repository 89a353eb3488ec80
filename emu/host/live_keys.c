#include "emu/host/live_keys.h"

#include "common/text/charset.h"
#include "common/text/text.h"

#include <string.h>

// All in frames. The Word Processor Pac misses keys with any shorter hold or gap.
enum {
    SHORTEST_HOLD = 4,
    SHORTEST_GAP = 4, // between one key's release and its next press
    SCAN_MEMORY = 30, // how long after choosing a key row a program counts as scanning by itself
    STUCK_AFTER = 20, // with no key taken for this long, the program is not reading the typist's
};
// With more keys than this still to type, the machine runs at full speed.
enum { LONG_TEXT = 16 };

void live_keys_init(LiveKeys *keys, const MachineIo *io) {
    *keys = (LiveKeys){.script_length = io->keys.length, .lifted = MATRIX_NO_KEY};
}

static size_t untyped(const Machine *machine, const MachineIo *io) {
    return io->keys.length - machine->typist.typed;
}

static bool type_code(const LiveKeys *keys, MachineIo *io, uint8_t code) {
    const bool has_room = io->keys.length - keys->script_length < TYPE_AHEAD_LIMIT;
    if (has_room) {
        typist_queue_code(&io->keys, code);
    }
    return has_room;
}

static void release(KeyPresses *presses, uint32_t id) {
    for (size_t i = 0; i < presses->count; i++) {
        presses->items[i].released |= presses->items[i].stroke.id == id;
    }
}

static bool holds(const KeyPresses *presses, uint32_t id) {
    for (size_t i = 0; i < presses->count; i++) {
        if (presses->items[i].stroke.id == id && !presses->items[i].released) {
            return true;
        }
    }
    return false;
}

static void remove_press(KeyPresses *presses, size_t index) {
    presses->count--;
    memmove(presses->items + index, presses->items + index + 1,
            (presses->count - index) * sizeof(KeyPress));
}

// Repeats must not pile up, or they would go on after the key is let go.
static bool repeat_is_surplus(const LiveKeys *keys, KeyStroke stroke, const Machine *machine,
                              const MachineIo *io) {
    const uint8_t twice[] = {stroke.code, stroke.code};
    return !stroke.has_code || holds(&keys->down, stroke.id) ||
           (keys->scan_frames_left > 0 && holds(&keys->waiting, stroke.id)) ||
           (untyped(machine, io) >= sizeof twice &&
            memcmp(io->keys.bytes + io->keys.length - sizeof twice, twice, sizeof twice) == 0);
}

void live_keys_take(LiveKeys *keys, const DisplayEvent *event, const Machine *machine,
                    MachineIo *io) {
    if (event->kind == EVENT_RELEASE) {
        release(&keys->waiting, event->stroke.id);
        release(&keys->down, event->stroke.id);
    } else if (keys->waiting.count < KEY_PRESS_LIMIT &&
               !(event->kind == EVENT_REPEAT &&
                 repeat_is_surplus(keys, event->stroke, machine, io))) {
        keys->waiting.items[keys->waiting.count++] = (KeyPress){event->stroke};
    }
}

size_t live_keys_paste(const LiveKeys *keys, const char *text, MachineIo *io) {
    size_t left_out = 0;
    for (size_t size = 0; *text; text += size) {
        uint8_t code = '\r';
        uint32_t character = 0;
        bool is_known = true;
        if (parse_escape(text, &code)) {
            size = ESCAPE_LENGTH;
        } else if (*text == '\r' || *text == '\n') {
            size = strncmp(text, "\r\n", 2) == 0 ? 2 : 1;
        } else {
            size = utf8_decode(text, strnlen(text, 4), &character);
            is_known = size > 0 && code_for_character(character, &code);
            size += size == 0;
        }
        left_out += !(is_known && type_code(keys, io, code));
    }
    return left_out;
}

static void drop_type_ahead(const LiveKeys *keys, Machine *machine, MachineIo *io) {
    buffer_truncate(&io->keys, keys->script_length);
    machine->typist.typed = keys->script_length;
    machine->typist.phase = TYPIST_RESTING;
}

void live_keys_clear(LiveKeys *keys, Machine *machine, MachineIo *io) {
    drop_type_ahead(keys, machine, io);
    live_keys_init(keys, io);
    machine->keyboard = (Keyboard){0};
}

void live_keys_restart(LiveKeys *keys, Machine *machine, MachineIo *io) {
    live_keys_clear(keys, machine, io);
    machine->typist.typed = 0;
}

static bool is_stuck(const LiveKeys *keys) {
    return keys->frame - keys->typed_frame > STUCK_AFTER;
}

static void follow_machine(LiveKeys *keys, Machine *machine, MachineIo *io) {
    keys->frame++;
    if (!machine->selected_by_monitor) {
        keys->scan_frames_left = SCAN_MEMORY;
    } else if (keys->scan_frames_left > 0) {
        keys->scan_frames_left--;
    }
    const bool done = typist_is_done(&machine->typist, &io->keys);
    if (done) {
        drop_type_ahead(keys, machine, io);
    } else if (keys->scan_frames_left > 0) {
        // The typist's keys need the same gap after them.
        keys->lifted = machine->typist.chord.key;
        keys->lifted_frame = keys->frame;
    }
    if (done || machine->typist.typed != keys->typed) {
        keys->typed = machine->typist.typed;
        keys->typed_frame = keys->frame;
    }
}

static bool is_fresh(const LiveKeys *keys, const KeyPress *press) {
    return keys->frame - press->frame < SHORTEST_HOLD;
}

static void lift_released(LiveKeys *keys) {
    for (size_t i = keys->down.count; i-- > 0;) {
        const KeyPress *press = &keys->down.items[i];
        if (press->released && !is_fresh(keys, press)) {
            keys->lifted = press->stroke.chord.key;
            keys->lifted_frame = keys->frame;
            remove_press(&keys->down, i);
        }
    }
}

// True while a key is down only for its shortest hold, or `key` has only just gone up.
static bool must_wait(const LiveKeys *keys, Key key) {
    for (size_t i = 0; i < keys->down.count; i++) {
        if (keys->down.items[i].released) {
            return true;
        }
    }
    return key == keys->lifted && keys->frame - keys->lifted_frame < SHORTEST_GAP;
}

static bool is_break(KeyStroke stroke) {
    return stroke.has_code && (stroke.code == CODE_ESC || stroke.code == CODE_CTRL_C);
}

typedef enum { PRESS_WAITS, PRESS_SHIFTS, PRESS_IS_TYPED, PRESS_GOES_DOWN } Route;

static Route route_first(const LiveKeys *keys, Machine *machine, MachineIo *io) {
    const KeyPress *press = &keys->waiting.items[0];
    const KeyStroke stroke = press->stroke;
    if (stroke.stick) {
        return PRESS_GOES_DOWN;
    }
    // BASIC pauses for as long as RUN/STOP is down.
    const bool is_held_key = !stroke.has_code || keys->scan_frames_left > 0 ||
                             (stroke.chord.key == MATRIX_RUN_STOP && !press->released);
    // Keys that the program will never read must not hold up one that it would.
    if ((is_held_key || is_break(stroke)) && is_stuck(keys)) {
        drop_type_ahead(keys, machine, io);
    }
    const bool typist_is_busy = !typist_is_done(&machine->typist, &io->keys);
    const bool is_in_a_burst = press->released && keys->waiting.count > 2;
    if ((!typist_is_busy && must_wait(keys, stroke.chord.key)) ||
        (is_break(stroke) && typist_is_busy)) {
        return PRESS_WAITS;
    }
    if (!is_held_key || (stroke.has_code && is_in_a_burst && keys->down.count == 0)) {
        return PRESS_IS_TYPED;
    }
    if (typist_is_busy) {
        return PRESS_WAITS;
    }
    // A scan that is under way may already have read the modifiers, so they change a frame ahead.
    const uint8_t shifts = machine->keyboard.rows[0] & (uint8_t)~keyboard_bit_of(MATRIX_RUN_STOP);
    return shifts == stroke.chord.modifiers ? PRESS_GOES_DOWN : PRESS_SHIFTS;
}

static Route start_waiting(LiveKeys *keys, Machine *machine, MachineIo *io) {
    while (keys->waiting.count > 0 && keys->down.count < KEY_PRESS_LIMIT) {
        const Route route = route_first(keys, machine, io);
        KeyPress press = keys->waiting.items[0];
        if (route == PRESS_IS_TYPED) {
            type_code(keys, io, press.stroke.code);
        } else if (route == PRESS_GOES_DOWN) {
            press.frame = keys->frame;
            keys->down.items[keys->down.count++] = press;
        } else {
            return route;
        }
        remove_press(&keys->waiting, 0);
    }
    return PRESS_WAITS;
}

void live_keys_update(LiveKeys *keys, Machine *machine, MachineIo *io, uint8_t modifiers) {
    follow_machine(keys, machine, io);
    lift_released(keys);
    const Route next = start_waiting(keys, machine, io);

    // The modifiers that the person holds count only when nothing else sets them: the typist holds
    // its own, and a key that stands for a character holds those that give that character.
    uint8_t shifts = typist_is_done(&machine->typist, &io->keys) || is_stuck(keys) ? modifiers : 0;
    machine->keyboard = (Keyboard){0};
    keys->stick = 0;
    for (size_t i = 0; i < keys->down.count; i++) {
        const KeyPress *press = &keys->down.items[i];
        keyboard_set(&machine->keyboard, press->stroke.chord.key, true);
        keys->stick |= press->stroke.stick;
        if (press->stroke.has_code || (is_fresh(keys, press) && !press->stroke.stick)) {
            shifts = press->stroke.chord.modifiers;
        }
    }
    machine->keyboard.rows[0] |=
        next == PRESS_SHIFTS ? keys->waiting.items[0].stroke.chord.modifiers : shifts;
}

bool live_keys_want_full_speed(const LiveKeys *keys, const Machine *machine, const MachineIo *io) {
    return untyped(machine, io) > LONG_TEXT && !is_stuck(keys) && keys->scan_frames_left == 0;
}
