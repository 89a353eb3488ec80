// Types text through the key matrix, like a person who watches the program: a key goes down only
// when the program looks for one, and stays down until it has been seen. So no key is lost or
// doubled, whether the program calls the Monitor or scans the matrix by itself.
#ifndef EMU_MACHINE_TYPIST_H
#define EMU_MACHINE_TYPIST_H

#include "common/buffer.h"
#include "emu/machine/keyboard.h"

typedef enum {
    TYPIST_RESTING,
    TYPIST_PAUSING,  // a program's own scan is shown an empty keyboard until `deadline`
    TYPIST_SHIFTING, // only the modifiers are down
    TYPIST_PRESSING, // the key is down, and not yet seen
    TYPIST_HOLDING,  // seen, and down until `deadline`
    TYPIST_RELEASED, // up, and not yet seen to be
} TypistPhase;

// Who is reading the keyboard port.
typedef enum {
    READER_OTHER, // the Monitor, for the port's other bits
    READER_SCAN,
    READER_BREAK_CHECK,
    READER_PROGRAM,
} KeyReader;

typedef struct {
    size_t typed; // how many bytes of the queue have been seen
    TypistPhase phase;
    Chord chord;
    uint64_t deadline;
    KeyReader routine; // the Monitor routine that was entered last
    KeyReader seen_by;
    uint64_t moves; // counts each change of phase
} Typist;

// In a queue of keys, a code stands for the chord that gives it. But every code has one, so a key
// of the number pad is this mark and then its character, and the mark's own code is doubled.
enum { TYPIST_PAD_MARK = 0xFF };

typedef struct {
    uint8_t code;
    bool is_on_pad;
    uint8_t size; // in the queue
} QueuedKey;

void typist_queue_code(Buffer *keys, uint8_t code);
// The pad must have a key for `character`.
void typist_queue_pad_key(Buffer *keys, char character);
// The key that begins at that byte of the queue.
QueuedKey typist_key_at(const Buffer *keys, size_t place);
// How many keys there are from that byte on.
size_t typist_count_keys(const Buffer *keys, size_t place);

// The Monitor's scan, break check or (as READER_OTHER) video driver has been entered.
void typist_enter(Typist *typist, const Buffer *keys, KeyReader routine);
// The keys that the typist holds in `row`, as the Monitor or else the program reads it.
uint8_t typist_read(Typist *typist, const Buffer *keys, uint8_t row, bool by_monitor, uint64_t now);

// Before this time typist_read would change nothing, as on most rows of most scans.
static inline uint64_t typist_steady_until(const Typist *typist, uint8_t row, bool by_monitor) {
    const TypistPhase phase = typist->phase;
    if (phase == TYPIST_HOLDING || (phase == TYPIST_PAUSING && !by_monitor)) {
        return typist->deadline;
    }
    const bool is_other_row = row != keyboard_row_of(typist->chord.key);
    const bool is_steady = phase == TYPIST_PRESSING
                               ? is_other_row
                               : by_monitor && (phase != TYPIST_RELEASED || is_other_row);
    return is_steady ? UINT64_MAX : 0;
}

// What typist_read then answers.
static inline uint8_t typist_keys_down(const Typist *typist, uint8_t row) {
    const bool is_its_row = row == keyboard_row_of(typist->chord.key);
    const bool key_down = typist->phase == TYPIST_PRESSING || typist->phase == TYPIST_HOLDING;
    if (row == 0 && (key_down || typist->phase == TYPIST_SHIFTING)) {
        return typist->chord.modifiers;
    }
    return key_down && is_its_row ? keyboard_bit_of(typist->chord.key) : 0;
}

static inline bool typist_is_done(const Typist *typist, const Buffer *keys) {
    return typist->typed >= keys->length && typist->phase == TYPIST_RESTING;
}

#endif
