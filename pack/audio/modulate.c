#include "pack/audio/modulate.h"

#include "pack/audio/sound_file.h"
#include "pack/audio/window.h"
#include "pack/sound/reader.h"

// Every edge falls on a tick, and a sample is the mean of the wave over its time.
enum { RATE = 44100, TICKS_PER_SECOND = 4800, AMPLITUDE = 20000, CHUNK = 8192 };
enum { LEAD_IN_TENTHS = 45, LEAD_OUT_TENTHS = 10 };

typedef struct {
    SoundWriter writer;
    uint32_t baud;
    int32_t level;
    int32_t filled; // of the sample in hand, where a whole one is TICKS_PER_SECOND
    int32_t area;
    int16_t samples[CHUNK];
    size_t count;
} Modulator;

static void hold_then_flip(Modulator *modulator, int32_t ticks) {
    for (int32_t left = ticks * RATE; left > 0;) {
        const int32_t room = TICKS_PER_SECOND - modulator->filled;
        const int32_t part = left < room ? left : room;
        modulator->area += modulator->level * part;
        modulator->filled += part;
        left -= part;
        if (modulator->filled == TICKS_PER_SECOND) {
            modulator->samples[modulator->count++] = (int16_t)(modulator->area / TICKS_PER_SECOND);
            modulator->area = modulator->filled = 0;
        }
        if (modulator->count == CHUNK) {
            sound_write(&modulator->writer, modulator->samples, modulator->count);
            modulator->count = 0;
        }
    }
    modulator->level = -modulator->level;
}

static void send_bit(Modulator *modulator, bool bit) {
    const int32_t ticks = TICKS_PER_SECOND / (int32_t)modulator->baud;
    const int32_t half_cycle = (modulator->baud == 300 ? 1 : 2) * (bit ? 1 : 2);
    for (int32_t done = 0; done < ticks; done += half_cycle) {
        hold_then_flip(modulator, half_cycle);
    }
}

static void send_idle(Modulator *modulator, uint32_t tenths) {
    for (uint32_t i = 0; i < modulator->baud * tenths / 10; i++) {
        send_bit(modulator, true);
    }
}

static void send_byte(Modulator *modulator, uint8_t byte) {
    const uint32_t frame = (uint32_t)byte << 1 | 3U << 9;
    for (uint32_t i = 0; i < BITS_PER_FRAMED_BYTE; i++) {
        send_bit(modulator, frame >> i & 1);
    }
}

bool audio_modulate_to_file(const PackOutput *output, const TapeLayout *layout) {
    Modulator modulator = {.baud = output->options->baud == 300 ? 300 : 1200, .level = AMPLITUDE};
    const size_t seconds = layout->bytes.length * BITS_PER_FRAMED_BYTE / modulator.baud +
                           layout->starts.count * LEAD_IN_TENTHS / 10;
    if (seconds >= SOUND_SECONDS_LIMIT) {
        return report_error(output->context, in_file(output->path),
                            "the recording would be longer than the limit of %d hours",
                            SOUND_SECONDS_LIMIT / 3600);
    }
    if (!sound_create(&modulator.writer, output, RATE)) {
        return false;
    }
    for (size_t i = 0; i < layout->starts.count; i++) {
        send_idle(&modulator, LEAD_IN_TENTHS);
        const size_t end = tape_layout_run_end(layout, i);
        for (size_t at = layout->starts.items[i]; at < end && !modulator.writer.failed; at++) {
            send_byte(&modulator, layout->bytes.bytes[at]);
        }
    }
    send_idle(&modulator, LEAD_OUT_TENTHS);
    sound_write(&modulator.writer, modulator.samples, modulator.count);
    return sound_commit(&modulator.writer);
}
