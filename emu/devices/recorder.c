#include "emu/devices/recorder.h"

#include "common/clock.h"
#include "common/files/output.h"
#include "pack/pack.h"

enum { BITS_PER_BYTE = 11 };

bool recorder_open(Recorder *recorder, Context *context, const char *path) {
    recorder->path = path;
    recorder->opened_at = clock_now();
    recorder->saves_early = path && !output_is_stream(path);
    return !path || output_check(context, path);
}

static bool save(Recorder *recorder, Context *context, size_t length) {
    if (!recorder->path || length <= recorder->saved) {
        return true;
    }
    const double start = clock_now();
    Buffer part = {0};
    buffer_append(&part, recorder->tape.bytes, length);
    const bool ok = pack_write_cassette(context, recorder->path, &part, recorder->baud);
    buffer_free(&part);
    recorder->saved = length;
    recorder->saving_seconds += clock_now() - start;
    if (!ok) {
        recorder->path = NULL; // one message is enough
    }
    return ok;
}

// A program that pauses after every few bytes would have the whole tape rewritten each time.
static bool has_time_to_save(const Recorder *recorder) {
    return recorder->saving_seconds < 2 + (clock_now() - recorder->opened_at) / 4;
}

static bool add_bytes(Recorder *recorder, Context *context, const Buffer *bytes) {
    const size_t limit = (size_t)RECORDING_HOURS_LIMIT * 3600 * recorder->baud / BITS_PER_BYTE;
    if (recorder->tape.length + bytes->length <= limit) {
        buffer_append(&recorder->tape, bytes->bytes, bytes->length);
        return true;
    }
    return !recorder->path ||
           report_error(context, in_file(recorder->path),
                        "the recording has reached the limit of %d hours", RECORDING_HOURS_LIMIT);
}

bool recorder_take(Recorder *recorder, Context *context, const Machine *machine, MachineIo *io,
                   size_t unit) {
    Buffer *recorded = &io->recorded[unit];
    const uint64_t now = machine->cpu.cycles;
    if (recorded->length > 0) {
        recorder->baud = io->recorded_baud[unit];
        recorder->last_byte_cycles = now;
        const bool fits = add_bytes(recorder, context, recorded);
        buffer_truncate(recorded, 0);
        if (!fits) {
            return false;
        }
    }
    if (!uart_motor_is_on(&machine->uart, unit) ||
        now - recorder->last_byte_cycles >= RECORDING_PAUSE_CYCLES) {
        recorder->whole = recorder->tape.length;
    }
    const bool is_due = recorder->saves_early && recorder->whole > recorder->saved;
    return !is_due || !has_time_to_save(recorder) || save(recorder, context, recorder->whole);
}

bool recorder_settle(Recorder *recorder, Context *context) {
    return !recorder->saves_early || save(recorder, context, recorder->tape.length);
}

void recorder_close(Recorder *recorder, Context *context, bool keep) {
    if (keep && recorder->path && recorder->tape.length == 0) {
        report_warning(context, in_file(recorder->path), WARNING_EMPTY_RECORDING,
                       "nothing was recorded, so the file was not written");
    } else if (keep) {
        save(recorder, context, recorder->tape.length);
    }
    buffer_free(&recorder->tape);
}
