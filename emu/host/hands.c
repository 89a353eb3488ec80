#include "emu/host/hands.h"

#include "common/charset.h"
#include "common/text.h"

#include <string.h>

// In frames. The Word Processor Pac misses keys with any shorter hold or gap.
enum { SHORTEST_HOLD = 4, SHORTEST_GAP = 4, SCAN_MEMORY = 30, STUCK_AFTER = 20 };
enum { LONG_TEXT = 16 };

void hands_init(Hands *hands, const MachineIo *io) {
    *hands = (Hands){.script_length = io->keys.length, .lifted = MATRIX_NO_KEY};
}

static size_t untyped(const Machine *machine, const MachineIo *io) {
    return io->keys.length - machine->typist.typed;
}

static bool type_code(const Hands *hands, MachineIo *io, uint8_t code) {
    const bool has_room = io->keys.length - hands->script_length < TYPE_AHEAD_LIMIT;
    if (has_room) {
        buffer_append_byte(&io->keys, code);
    }
    return has_room;
}

static void release(Touches *touches, uint32_t id) {
    for (size_t i = 0; i < touches->count; i++) {
        touches->items[i].released |= touches->items[i].stroke.id == id;
    }
}

static bool holds(const Touches *touches, uint32_t id) {
    for (size_t i = 0; i < touches->count; i++) {
        if (touches->items[i].stroke.id == id && !touches->items[i].released) {
            return true;
        }
    }
    return false;
}

static void remove_touch(Touches *touches, size_t index) {
    touches->count--;
    memmove(touches->items + index, touches->items + index + 1,
            (touches->count - index) * sizeof(Touch));
}

// Repeats must not pile up, or they would go on after the key is let go.
static bool repeat_is_surplus(const Hands *hands, Stroke stroke, const Machine *machine,
                              const MachineIo *io) {
    const uint8_t twice[] = {stroke.code, stroke.code};
    return !stroke.has_code || holds(&hands->down, stroke.id) ||
           (hands->scan_frames_left > 0 && holds(&hands->waiting, stroke.id)) ||
           (untyped(machine, io) >= sizeof twice &&
            memcmp(io->keys.bytes + io->keys.length - sizeof twice, twice, sizeof twice) == 0);
}

void hands_take(Hands *hands, const Event *event, const Machine *machine, MachineIo *io) {
    if (event->kind == EVENT_RELEASE) {
        release(&hands->waiting, event->stroke.id);
        release(&hands->down, event->stroke.id);
    } else if (hands->waiting.count < STROKE_LIMIT &&
               !(event->kind == EVENT_REPEAT &&
                 repeat_is_surplus(hands, event->stroke, machine, io))) {
        hands->waiting.items[hands->waiting.count++] = (Touch){event->stroke};
    }
}

size_t hands_paste(const Hands *hands, const char *text, MachineIo *io) {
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
        left_out += !(is_known && type_code(hands, io, code));
    }
    return left_out;
}

static void drop_type_ahead(const Hands *hands, Machine *machine, MachineIo *io) {
    buffer_truncate(&io->keys, hands->script_length);
    machine->typist.typed = hands->script_length;
    machine->typist.phase = TYPIST_RESTING;
}

void hands_clear(Hands *hands, Machine *machine, MachineIo *io) {
    drop_type_ahead(hands, machine, io);
    hands_init(hands, io);
    machine->keyboard = (Keyboard){0};
}

void hands_restart(Hands *hands, Machine *machine, MachineIo *io) {
    hands_clear(hands, machine, io);
    machine->typist.typed = 0;
}

static bool is_stuck(const Hands *hands) {
    return hands->frame - hands->typed_frame > STUCK_AFTER;
}

static void follow_machine(Hands *hands, Machine *machine, MachineIo *io) {
    hands->frame++;
    if (!machine->selected_by_monitor) {
        hands->scan_frames_left = SCAN_MEMORY;
    } else if (hands->scan_frames_left > 0) {
        hands->scan_frames_left--;
    }
    const bool done = typist_is_done(&machine->typist, &io->keys);
    if (done) {
        drop_type_ahead(hands, machine, io);
    } else if (hands->scan_frames_left > 0) {
        // The typist's keys need the same gap after them.
        hands->lifted = machine->typist.chord.key;
        hands->lifted_frame = hands->frame;
    }
    if (done || machine->typist.typed != hands->typed) {
        hands->typed = machine->typist.typed;
        hands->typed_frame = hands->frame;
    }
}

static bool is_fresh(const Hands *hands, const Touch *touch) {
    return hands->frame - touch->frame < SHORTEST_HOLD;
}

static void lift_released(Hands *hands) {
    for (size_t i = hands->down.count; i-- > 0;) {
        const Touch *touch = &hands->down.items[i];
        if (touch->released && !is_fresh(hands, touch)) {
            hands->lifted = touch->stroke.chord.key;
            hands->lifted_frame = hands->frame;
            remove_touch(&hands->down, i);
        }
    }
}

// True while a key is down only for its shortest hold, or `key` has only just gone up.
static bool must_wait(const Hands *hands, Key key) {
    for (size_t i = 0; i < hands->down.count; i++) {
        if (hands->down.items[i].released) {
            return true;
        }
    }
    return key == hands->lifted && hands->frame - hands->lifted_frame < SHORTEST_GAP;
}

static bool is_break(Stroke stroke) {
    return stroke.has_code && (stroke.code == CODE_ESC || stroke.code == CODE_CTRL_C);
}

typedef enum { TOUCH_WAITS, TOUCH_SHIFTS, TOUCH_IS_TYPED, TOUCH_GOES_DOWN } Route;

static Route route_first(const Hands *hands, Machine *machine, MachineIo *io) {
    const Touch *touch = &hands->waiting.items[0];
    const Stroke stroke = touch->stroke;
    if (stroke.stick) {
        return TOUCH_GOES_DOWN;
    }
    const bool is_held_key = !stroke.has_code || hands->scan_frames_left > 0;
    // Keys that the program will never read must not hold up one that it would.
    if ((is_held_key || is_break(stroke)) && is_stuck(hands)) {
        drop_type_ahead(hands, machine, io);
    }
    const bool typist_is_busy = !typist_is_done(&machine->typist, &io->keys);
    const bool is_in_a_burst = touch->released && hands->waiting.count > 2;
    if ((!typist_is_busy && must_wait(hands, stroke.chord.key)) ||
        (is_break(stroke) && typist_is_busy)) {
        return TOUCH_WAITS;
    }
    if (!is_held_key || (stroke.has_code && is_in_a_burst && hands->down.count == 0)) {
        return TOUCH_IS_TYPED;
    }
    if (typist_is_busy) {
        return TOUCH_WAITS;
    }
    // A scan that is under way may already have read the modifiers, so they change a frame ahead.
    const uint8_t shifts = machine->keyboard.rows[0] & (uint8_t)~key_bit(MATRIX_RUN_STOP);
    return shifts == stroke.chord.modifiers ? TOUCH_GOES_DOWN : TOUCH_SHIFTS;
}

static Route start_waiting(Hands *hands, Machine *machine, MachineIo *io) {
    while (hands->waiting.count > 0 && hands->down.count < STROKE_LIMIT) {
        const Route route = route_first(hands, machine, io);
        Touch touch = hands->waiting.items[0];
        if (route == TOUCH_IS_TYPED) {
            type_code(hands, io, touch.stroke.code);
        } else if (route == TOUCH_GOES_DOWN) {
            touch.frame = hands->frame;
            hands->down.items[hands->down.count++] = touch;
        } else {
            return route;
        }
        remove_touch(&hands->waiting, 0);
    }
    return TOUCH_WAITS;
}

void hands_update(Hands *hands, Machine *machine, MachineIo *io, uint8_t modifiers) {
    follow_machine(hands, machine, io);
    lift_released(hands);
    const Route next = start_waiting(hands, machine, io);

    // The typist brings its own modifiers, and so does a symbol.
    uint8_t shifts = typist_is_done(&machine->typist, &io->keys) || is_stuck(hands) ? modifiers : 0;
    machine->keyboard = (Keyboard){0};
    hands->stick = 0;
    for (size_t i = 0; i < hands->down.count; i++) {
        const Touch *touch = &hands->down.items[i];
        keyboard_set(&machine->keyboard, touch->stroke.chord.key, true);
        hands->stick |= touch->stroke.stick;
        if (touch->stroke.has_code || (is_fresh(hands, touch) && !touch->stroke.stick)) {
            shifts = touch->stroke.chord.modifiers;
        }
    }
    machine->keyboard.rows[0] |=
        next == TOUCH_SHIFTS ? hands->waiting.items[0].stroke.chord.modifiers : shifts;
}

bool hands_are_hurried(const Hands *hands, const Machine *machine, const MachineIo *io) {
    return untyped(machine, io) > LONG_TEXT && !is_stuck(hands) && hands->scan_frames_left == 0;
}
