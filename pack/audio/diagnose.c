// Every computer keys its tapes between two or three lengths of pulse, hundreds of times a second.
// Music and noise have cycles of every length, or hold one for a whole note.
#include "pack/audio/diagnose.h"

#include "pack/audio/math/dsp.h"
#include "pack/audio/playing.h"

#include <math.h>

enum { BINS_PER_OCTAVE = 12, BIN_COUNT = 7 * BINS_PER_OCTAVE, PEAK_REACH = 2, PEAK_COUNT = 3 };
// A low chord has few lengths of cycle too, but only a slowed tape is pitched so low.
enum { FEWEST_CHANGES = 150, LOWEST_HIGH_TONE = 1000, LOWEST_SLOWED_TONE = 450 };

// About 66 dB below full scale, where a 16-bit recorder's own hiss lies.
static const float silence_level = 0.0005F;
static const float least_keyed_share = 0.9F;

typedef struct {
    float time[BIN_COUNT]; // in samples, spent in cycles of each length
    uint32_t changes;
} Cycles;

// From one crossing of zero to the next in the same direction.
static Cycles count_cycles(const float *samples, size_t size, float sign) {
    Cycles cycles = {0};
    float last_crossing = 0;
    int last_bin = 0;
    bool armed = false;
    for (size_t n = 1; n < size; n++) {
        const float before = sign * samples[n - 1];
        const float now = sign * samples[n];
        armed |= before < -0.3F;
        if (armed && now > 0.3F) {
            const float crossing = (float)n - (now - 0.3F) / (now - before);
            const float length = dsp_max(crossing - last_crossing, 1);
            const int bin = (int)dsp_min(BINS_PER_OCTAVE * log2f(length), BIN_COUNT - 1);
            cycles.time[bin] += length < 1 << 6 ? length : 0;
            cycles.changes += bin > last_bin + 2 * PEAK_REACH;
            last_crossing = crossing;
            last_bin = bin;
            armed = false;
        }
    }
    return cycles;
}

// Removes the fullest group of bins, and returns the time that it held.
static float take_peak(Cycles *cycles, float *hertz) {
    float most = -1;
    int peak = PEAK_REACH;
    for (int bin = PEAK_REACH; bin < BIN_COUNT - PEAK_REACH; bin++) {
        float time = cycles->time[bin] / 100;
        for (int i = -PEAK_REACH; i <= PEAK_REACH; i++) {
            time += cycles->time[bin + i];
        }
        peak = time > most ? bin : peak;
        most = dsp_max(most, time);
    }
    memset(cycles->time + peak - PEAK_REACH, 0, (2 * PEAK_REACH + 1) * sizeof *cycles->time);
    *hertz = AUDIO_WORK_RATE / exp2f(((float)peak + 0.5F) / BINS_PER_OCTAVE);
    return most;
}

static bool is_keyed(const float *samples, size_t size, float sign, float *tones) {
    Cycles cycles = count_cycles(samples, size, sign);
    float hertz[PEAK_COUNT];
    float time = 0;
    for (int i = 0; i < PEAK_COUNT; i++) {
        time += take_peak(&cycles, &hertz[i]);
    }
    if (time < least_keyed_share * (float)size || cycles.changes < FEWEST_CHANGES ||
        dsp_max(hertz[0], hertz[1]) < LOWEST_SLOWED_TONE) {
        return false;
    }
    tones[0] = dsp_min(hertz[0], hertz[1]);
    tones[1] = dsp_max(hertz[0], hertz[1]);
    return true;
}

static void add_clear_time(AudioDiagnosis *diagnosis, const FoundSignal *found) {
    const Framing *framing = &found->framing;
    for (size_t slot = 0; slot < found->size / SIGNAL_SLOT_SIZE; slot++) {
        if (found->levels[slot] > silence_level && framing->slots[slot].clarity < AMPLE_CLARITY) {
            diagnosis->unclear += SIGNAL_SLOT_SIZE;
        }
    }
    for (size_t i = 0; i < framing->count; i++) {
        const FramedByte *frame = &framing->frames[i];
        if (framing->slots[framing_slot_of(frame)].clarity >= AMPLE_CLARITY) {
            diagnosis->clear += frame->length;
        }
    }
}

bool audio_diagnosis_is_mostly_clear(const AudioDiagnosis *diagnosis) {
    return diagnosis->clear > diagnosis->unclear;
}

void audio_diagnosis_add(AudioDiagnosis *diagnosis, const FoundSignal *found, double start,
                         double end) {
    const size_t slots = found->size / SIGNAL_SLOT_SIZE;
    add_clear_time(diagnosis, found);
    float level = 0;
    size_t followed = 0;
    for (size_t slot = 0; slot < slots; slot++) {
        level += found->levels[slot] / (float)slots;
        followed += found->framing.slots[slot].merit > 0.8F;
    }
    const Framing *framing = &found->framing;
    if (framing->count &&
        (float)framing->count * framing->frames[0].length > (float)found->size / 2) {
        diagnosis->sounding++;
        diagnosis->framed++;
    } else if (level > silence_level) {
        float tones[2] = {0};
        const bool is_data = is_keyed(found->samples, found->size, 1, tones) ||
                             is_keyed(found->samples, found->size, -1, tones);
        const bool keyed = tones[1] >= LOWEST_HIGH_TONE;
        if (keyed) {
            memcpy(diagnosis->keyed_hertz, tones, sizeof tones);
        }
        if (is_data && framing->count < FEWEST_CLEAR_BYTES) {
            diagnosis->unread_start = diagnosis->unread++ ? diagnosis->unread_start : start;
            diagnosis->unread_end = end;
        }
        diagnosis->sounding++;
        diagnosis->keyed += keyed;
        diagnosis->idling += !keyed && followed > slots / 3;
    }
}

void audio_diagnosis_warn(const AudioDiagnosis *diagnosis, const PackInput *input) {
    if (!diagnosis->unread) {
        return;
    }
    Buffer times = {0};
    tape_append_time(&times, diagnosis->unread_start);
    buffer_append_text(&times, " and ");
    tape_append_time(&times, diagnosis->unread_end);
    report_warning(input->context, in_file(input->path), WARNING_DROPPED,
                   "sound like data between %s gave no bytes; it may be a file at another speed, "
                   "or another computer's: cut that part out, and read it alone",
                   buffer_text(&times));
    buffer_free(&times);
}

void audio_diagnosis_explain(const AudioDiagnosis *diagnosis, Buffer *out) {
    if (!diagnosis->sounding) {
        buffer_append_text(out, "the recording is silent: there is no signal, only silence");
    } else if (diagnosis->framed * 8 > diagnosis->sounding) {
        buffer_append_text(out, "the recording holds bytes but no Sorcerer header: it is another "
                                "computer's tape, or the start of the file is missing (--keep-bad "
                                "saves the bytes)");
    } else if (diagnosis->keyed * 8 > diagnosis->sounding) {
        buffer_printf(out,
                      "this sounds like another computer's tape, not a Sorcerer's: it holds data "
                      "in tones of about %.0f and %.0f Hz",
                      50 * roundf(diagnosis->keyed_hertz[0] / 50),
                      50 * roundf(diagnosis->keyed_hertz[1] / 50));
    } else if (diagnosis->idling * 2 > diagnosis->sounding) {
        buffer_append_text(out, "the recording holds only a steady tone and no data: it is "
                                "truncated in its lead-in, or is not a Sorcerer tape");
    } else {
        buffer_append_text(out, "no Sorcerer tape signal was found: the recording sounds like "
                                "music, speech or noise");
    }
}
