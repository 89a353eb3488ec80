#include "emu/machine/typist.h"

#include "common/sorcerer.h"

// 40 ms outlasts a debounce or two frames of a game, and ends before any key repeats.
enum { STROKE_CYCLES = CPU_HZ / 25, CTRL_C = 0x03, ESCAPE = 0x1B };

void typist_queue_code(Buffer *keys, uint8_t code) {
    buffer_append_repeated(keys, code, code == TYPIST_PAD_MARK ? 2 : 1);
}

void typist_queue_pad_key(Buffer *keys, char character) {
    buffer_append_byte(keys, TYPIST_PAD_MARK);
    buffer_append_byte(keys, (uint8_t)character);
}

QueuedKey typist_key_at(const Buffer *keys, size_t place) {
    const uint8_t *bytes = keys->bytes + place;
    return bytes[0] == TYPIST_PAD_MARK && place + 1 < keys->length
               ? (QueuedKey){bytes[1], bytes[1] != TYPIST_PAD_MARK, 2}
               : (QueuedKey){bytes[0], false, 1};
}

size_t typist_count_keys(const Buffer *keys, size_t place) {
    size_t count = 0;
    for (; place < keys->length; place += typist_key_at(keys, place).size) {
        count++;
    }
    return count;
}

static void move(Typist *typist, TypistPhase phase) {
    typist->phase = phase;
    typist->moves++;
}

static bool wants(const Typist *typist, const Buffer *keys, KeyReader reader) {
    if (reader == READER_OTHER || typist->typed >= keys->length) {
        return false;
    }
    const uint8_t code = keys->bytes[typist->typed];
    return reader != READER_BREAK_CHECK || code == CTRL_C || code == ESCAPE;
}

static void press(Typist *typist, const Buffer *keys) {
    const QueuedKey key = typist_key_at(keys, typist->typed);
    typist->chord =
        key.is_on_pad ? (Chord){keyboard_pad_key((char)key.code)} : keyboard_chord_for(key.code);
    move(typist, TYPIST_PRESSING);
}

void typist_enter(Typist *typist, const Buffer *keys, KeyReader routine) {
    typist->routine = routine;
    if (typist->phase == TYPIST_HOLDING) {
        // The break check does not wait for a release. A scan straight after it is asking which
        // key that was; anything later would see the key twice.
        if (typist->seen_by == READER_BREAK_CHECK && routine == READER_SCAN) {
            typist->seen_by = READER_SCAN;
        } else if (typist->seen_by == READER_BREAK_CHECK) {
            move(typist, TYPIST_RELEASED);
        }
    } else if (typist->phase == TYPIST_RELEASED) {
        if (routine != READER_OTHER) {
            move(typist, TYPIST_RESTING);
        }
    } else if (typist->phase != TYPIST_PRESSING && wants(typist, keys, routine)) {
        press(typist, keys);
    }
}

// A program's own scan has no known entry to trap, so the next key follows a pause.
static void follow_program(Typist *typist, const Buffer *keys, uint8_t row, uint64_t now) {
    if (typist->phase == TYPIST_RESTING && wants(typist, keys, READER_PROGRAM)) {
        typist->deadline = now + STROKE_CYCLES;
        move(typist, TYPIST_PAUSING);
    } else if (typist->phase == TYPIST_PAUSING && now >= typist->deadline) {
        press(typist, keys);
        // This pass of the scan may already have read the modifiers.
        if (typist->chord.modifiers && row != 0) {
            typist->deadline = now + STROKE_CYCLES;
            typist->phase = TYPIST_SHIFTING;
        }
    } else if (typist->phase == TYPIST_SHIFTING && (row == 0 || now >= typist->deadline)) {
        move(typist, TYPIST_PRESSING);
    }
}

uint8_t typist_read(Typist *typist, const Buffer *keys, uint8_t row, bool by_monitor,
                    uint64_t now) {
    const KeyReader reader = by_monitor ? typist->routine : READER_PROGRAM;
    const bool was_its_row = row == keyboard_row_of(typist->chord.key);
    if (typist->phase == TYPIST_HOLDING && now >= typist->deadline) {
        move(typist, TYPIST_RELEASED);
    }
    if (typist->phase == TYPIST_RELEASED && (was_its_row || reader == READER_PROGRAM)) {
        move(typist, TYPIST_RESTING);
    }
    if (reader == READER_PROGRAM) {
        follow_program(typist, keys, row, now);
    }

    const bool is_its_row = row == keyboard_row_of(typist->chord.key);
    if (typist->phase == TYPIST_PRESSING && is_its_row && wants(typist, keys, reader)) {
        typist->typed += typist_key_at(keys, typist->typed).size;
        typist->seen_by = reader;
        typist->deadline = now + STROKE_CYCLES;
        move(typist, TYPIST_HOLDING);
    }
    return typist_keys_down(typist, row);
}
