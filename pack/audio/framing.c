#include "pack/audio/framing.h"

#include "pack/audio/math/wide.h"

#include <math.h>

enum { DATA_BITS = 8, STOP_BIT = 9, SPAN_KINDS = 3 };

// All in natural logs of odds. A byte's three framing bits earn about 2 when they are clear.
static const float byte_cost = 0.4F;
static const float idle_bit_cost = 0.4F;
static const float short_stop_cost = 8;
static const float known_start_reward = 15;
static const float worst_bit_cost = 20;
static const float change_costs[SPAN_KINDS][SPAN_KINDS] = {
    [FRAMING_NOTHING] = {0, 20, 20},
    [FRAMING_IDLE] = {20, 0, 2},
    [FRAMING_BYTE] = {20, 5, 0},
};
// Framing bits this wrong show that the decisions between them are not what they seem.
static const float broken_frame_cost = 7, broken_frame_margin = 3;
static const float faint_odds = 2;

// The best way to reach a bit with each kind of span.
typedef struct {
    float scores[SPAN_KINDS];
    uint8_t kinds_before[SPAN_KINDS];
    uint8_t byte_length;
} Step;

// A bit is 1 if its edge and the next go the same way.
static float odds_of_one(const HeardBits *hearing, size_t bit) {
    const float own = hearing->odds[bit];
    if (hearing->slow) {
        return own;
    }
    const float next = bit + 1 < hearing->count ? hearing->odds[bit + 1] : 0;
    return copysignf(dsp_min(fabsf(own), fabsf(next)), own * next);
}

// Close to the log of twice the probability: what expecting this bit gains over expecting nothing.
static Wide reward(Wide odds) {
    const Wide doubt = wide_max(wide_of(0), 1 - wide_abs(odds) / 4);
    return (float)M_LN2 * (1 - doubt * doubt) + wide_clamp(odds, -worst_bit_cost, 0);
}

// What each bit gains as a 1, as a 0, and as no signal. Past the last bit, a 1 gains nothing.
static void reward_bits(const HeardBits *hearing, float *ones, float *zeros, float *nothings) {
    const size_t count = hearing->count;
    for (size_t k = 0; k < count; k++) {
        ones[k] = odds_of_one(hearing, k);
    }
    for (size_t k = 0; k < count; k += WIDE) {
        const size_t left = count - k;
        const Wide odds = wide_at_most(ones + k, left);
        wide_store_at_most(ones + k, left, reward(odds));
        wide_store_at_most(zeros + k, left, reward(-odds));
        // Noise does not give clear decisions.
        wide_store_at_most(nothings + k, left, -wide_clamp((wide_abs(odds) - 8) / 16, 0, 1));
    }
    memset(ones + count, 0, BITS_PER_FRAMED_BYTE * sizeof *ones);
}

// The best span to come before one of some kind, and the score with the change between them.
typedef struct {
    float score;
    uint8_t kind;
} Before;

static inline Before best_before(const Step *step, FramingSpan kind) {
    Before best = {step->scores[0] - change_costs[0][kind], 0};
    for (int other = 1; other < SPAN_KINDS; other++) {
        const float score = step->scores[other] - change_costs[other][kind];
        best.kind = score > best.score ? (uint8_t)other : best.kind;
        best.score = dsp_max(score, best.score);
    }
    return best;
}

// Only one span of these kinds can end at a bit.
static inline void end_bit(Step *to, FramingSpan kind, Before before, float gain) {
    to->scores[kind] = before.score + gain;
    to->kinds_before[kind] = before.kind;
}

static inline void offer_byte(Step *from, uint8_t length, Before before, float gain) {
    Step *to = from + length;
    if (before.score + gain > to->scores[FRAMING_BYTE]) {
        to->scores[FRAMING_BYTE] = before.score + gain;
        to->kinds_before[FRAMING_BYTE] = before.kind;
        to->byte_length = length;
    }
}

// The bit that starts at `time`, or SIZE_MAX.
static size_t bit_at(const HeardBits *hearing, float time) {
    for (size_t k = 0; time >= 0 && k + 1 < hearing->count; k++) {
        if (fabsf(hearing->starts[k] - time) < (hearing->starts[k + 1] - hearing->starts[k]) / 2) {
            return k;
        }
    }
    return SIZE_MAX;
}

static void search(const HeardBits *hearing, size_t known_bit, Step *steps) {
    const size_t count = hearing->count;
    float ones[AUDIO_WINDOW_BIT_LIMIT + BITS_PER_FRAMED_BYTE];
    float zeros[AUDIO_WINDOW_BIT_LIMIT];
    float nothings[AUDIO_WINDOW_BIT_LIMIT];
    reward_bits(hearing, ones, zeros, nothings);
    // The window may begin and end in the middle of a byte.
    for (size_t k = 0; k <= count + BITS_PER_FRAMED_BYTE; k++) {
        steps[k] = (Step){.scores = {k ? -INFINITY : 0, k ? -INFINITY : 0,
                                     k < BITS_PER_FRAMED_BYTE ? 0 : -INFINITY}};
    }
    for (size_t k = 0; k < count; k++) {
        const float start =
            zeros[k] + ones[k + STOP_BIT] - byte_cost + (k == known_bit ? known_start_reward : 0);
        Step *from = &steps[k];
        end_bit(from + 1, FRAMING_NOTHING, best_before(from, FRAMING_NOTHING), nothings[k]);
        end_bit(from + 1, FRAMING_IDLE, best_before(from, FRAMING_IDLE), ones[k] - idle_bit_cost);
        const Before before = best_before(from, FRAMING_BYTE);
        offer_byte(from, BITS_PER_FRAMED_BYTE, before, start + ones[k + STOP_BIT + 1]);
        offer_byte(from, BITS_PER_FRAMED_BYTE - 1, before, start - short_stop_cost);
    }
}

// Labels each bit with its span, and marks the first of each byte.
static void trace_back(const Step *steps, size_t count, uint8_t *kinds, bool *firsts) {
    size_t at = count;
    int kind = steps[at].scores[FRAMING_IDLE] > steps[at].scores[FRAMING_NOTHING];
    for (size_t end = count; end < count + BITS_PER_FRAMED_BYTE; end++) {
        if (steps[end].scores[FRAMING_BYTE] > steps[at].scores[kind]) {
            at = end;
            kind = FRAMING_BYTE;
        }
    }
    while (at > 0) {
        const size_t length = kind == FRAMING_BYTE ? steps[at].byte_length : 1;
        const size_t first = length ? at - length : 0;
        memset(kinds + first, kind, at - first);
        firsts[first] = kind == FRAMING_BYTE && length;
        kind = steps[at].kinds_before[kind];
        at = first;
    }
}

// The stop bits and the start bit tie four edges together, so those are decided as one.
static void join_edges(const float *odds, const FramedByte *frame, bool short_stop,
                       float *decisions) {
    memcpy(decisions, odds + 1, MARGIN_COUNT * sizeof *decisions);
    decisions[0] -= odds[0] + (frame->before == FRAMING_NOTHING ? 0 : odds[-1]);
    decisions[DATA_BITS] += odds[STOP_BIT + 1];
    if (!short_stop) {
        decisions[DATA_BITS] += odds[BITS_PER_FRAMED_BYTE] -
                                (frame->after == FRAMING_BYTE ? odds[BITS_PER_FRAMED_BYTE + 1] : 0);
    }
}

static void read_byte(const HeardBits *hearing, size_t bit, bool short_stop, FramedByte *frame) {
    float decisions[MARGIN_COUNT];
    if (hearing->slow) {
        memcpy(decisions, hearing->odds + bit + 1, sizeof decisions);
    } else {
        join_edges(hearing->odds + bit, frame, short_stop, decisions);
    }
    const float breach = dsp_max(odds_of_one(hearing, bit), -odds_of_one(hearing, bit + STOP_BIT));
    const float ceiling =
        breach > broken_frame_cost ? broken_frame_margin * MARGIN_PER_NAT : SURE_MARGIN;
    int faint = 0;
    for (int i = 0; i < MARGIN_COUNT; i++) {
        frame->evidence.margins[i] =
            (uint8_t)dsp_min(fabsf(decisions[i]) * MARGIN_PER_NAT + 0.5F, ceiling);
        faint += fabsf(hearing->odds[bit + 1 + (size_t)i]) < faint_odds;
    }
    for (int i = 0; i < DATA_BITS; i++) {
        const bool one =
            hearing->slow ? decisions[i] >= 0 : (decisions[i] < 0) == (decisions[i + 1] < 0);
        frame->value |= (uint8_t)(one << i);
    }
    frame->evidence.flags =
        (uint8_t)((hearing->slow ? HEARD_SLOW : 0) | (2 * faint > MARGIN_COUNT ? HEARD_LOST : 0));
}

static void fill_slots(const HeardBits *hearing, const uint8_t *kinds, SignalSlot *slots) {
    const float nominal = SAMPLES_PER_BIT * (hearing->slow ? 4 : 1);
    float bits[SIGNAL_SLOT_COUNT] = {0};
    float lengths[SIGNAL_SLOT_COUNT] = {0};
    for (size_t k = 0; k + 1 < hearing->count; k++) {
        const size_t slot =
            (size_t)dsp_clamp(hearing->starts[k] / SIGNAL_SLOT_SIZE, 0, SIGNAL_SLOT_COUNT - 1);
        const float length = hearing->starts[k + 1] - hearing->starts[k];
        if (kinds[k] != FRAMING_NOTHING) {
            slots[slot].merit += hearing->explained[k] * length / SIGNAL_SLOT_SIZE;
            slots[slot].clarity += 1 / (hearing->clarity[k] + 0.5F);
            lengths[slot] += length;
            bits[slot]++;
        }
    }
    for (size_t slot = 0; slot < SIGNAL_SLOT_COUNT; slot++) {
        if (lengths[slot] > SIGNAL_SLOT_SIZE / 2.0F) {
            slots[slot].speed = nominal * bits[slot] / lengths[slot];
            slots[slot].clarity = bits[slot] / slots[slot].clarity;
        } else {
            slots[slot] = (SignalSlot){0};
        }
    }
}

static void cut_bytes(const HeardBits *hearing, size_t known_bit, Framing *framing) {
    const size_t count = hearing->count;
    framing->count = 0;
    memset(framing->slots, 0, sizeof framing->slots);
    if (count == 0) {
        return;
    }
    Step steps[AUDIO_WINDOW_BIT_LIMIT + BITS_PER_FRAMED_BYTE + 1];
    uint8_t kinds[AUDIO_WINDOW_BIT_LIMIT + BITS_PER_FRAMED_BYTE] = {0};
    bool firsts[AUDIO_WINDOW_BIT_LIMIT + BITS_PER_FRAMED_BYTE] = {0};
    search(hearing, known_bit, steps);
    trace_back(steps, count, kinds, firsts);
    for (size_t k = 1; k + BITS_PER_FRAMED_BYTE + 1 < count; k++) {
        if (firsts[k]) {
            const bool short_stop = firsts[k + BITS_PER_FRAMED_BYTE - 1] ||
                                    kinds[k + BITS_PER_FRAMED_BYTE - 1] != FRAMING_BYTE;
            // A few idle bits between bytes are no pause.
            const size_t back = k < BITS_PER_FRAMED_BYTE ? k : BITS_PER_FRAMED_BYTE;
            const bool follows_byte = memchr(kinds + k - back, FRAMING_BYTE, back);
            FramedByte *frame = &framing->frames[framing->count++];
            *frame = (FramedByte){.start = hearing->starts[k],
                                  .length = hearing->starts[k + BITS_PER_FRAMED_BYTE] -
                                            hearing->starts[k],
                                  .before = follows_byte ? FRAMING_BYTE : kinds[k - 1],
                                  .after = kinds[k + BITS_PER_FRAMED_BYTE]};
            read_byte(hearing, k, short_stop, frame);
        }
    }
    fill_slots(hearing, kinds, framing->slots);
}

size_t framing_slot_of(const FramedByte *frame) {
    return (size_t)dsp_clamp(frame->start / SIGNAL_SLOT_SIZE, 0, SIGNAL_SLOT_COUNT - 1);
}

void framing_cut_bytes(const HeardBits *hearing, float known_start, Framing *framing) {
    cut_bytes(hearing, bit_at(hearing, known_start), framing);
}

// A bit now starts where it ended. At 1200 baud its odds are those of the edge there.
static void mirror_bits(const HeardBits *hearing, HeardBits *mirrored) {
    mirrored->slow = hearing->slow;
    mirrored->count = hearing->count ? hearing->count - 1 : 0;
    for (size_t k = 0; k < mirrored->count; k++) {
        const size_t end = mirrored->count - k;
        const size_t from = end - hearing->slow;
        mirrored->starts[k] = (float)hearing->window_size - hearing->starts[end];
        mirrored->odds[k] = hearing->odds[from];
        mirrored->clarity[k] = hearing->clarity[from];
        mirrored->explained[k] = hearing->explained[from];
    }
}

void framing_cut_bytes_backwards(const HeardBits *hearing, float known_start, Framing *framing) {
    HeardBits mirrored;
    mirror_bits(hearing, &mirrored);
    const size_t known = bit_at(hearing, known_start);
    const bool is_known = known != SIZE_MAX && known + BITS_PER_FRAMED_BYTE <= mirrored.count;
    cut_bytes(&mirrored, is_known ? mirrored.count - known - BITS_PER_FRAMED_BYTE : SIZE_MAX,
              framing);
    for (size_t i = 0; i < framing->count; i++) {
        FramedByte *frame = &framing->frames[i];
        const FramingSpan before = frame->before;
        frame->start = (float)hearing->window_size - frame->start - frame->length;
        frame->before = frame->after;
        frame->after = before;
    }
    dsp_reverse(framing->frames, framing->count, sizeof *framing->frames);
    dsp_reverse(framing->slots, hearing->window_size / SIGNAL_SLOT_SIZE, sizeof *framing->slots);
}
