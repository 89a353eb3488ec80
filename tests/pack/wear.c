#include "tests/pack/wear.h"

#include "tests/support/random.h"

#include <math.h>
#include <sndfile.h>
#include <stdlib.h>
#include <string.h>

enum { LEAD_TENTHS = 5, TAIL_TENTHS = 1, OVERSAMPLING = 8 };

#define MILDLY_WORN                                                                                \
    .level = -0.1, .offset = 0.1, .speed_error = -0.05, .wow = 0.015, .flutter = 0.005,            \
    .hum = 0.7, .low_cut = 250, .high_cut = 3500, .dropouts = 0.5, .dropout_gain = 0.4,            \
    .dropout_ramp = 0.002, .noisy = true, .snr = 10

const WearCase wear_cases[] = {
    {"clean", {0}},
    {"inverted", {.level = -0.5}},
    {"8-bit 8 kHz", {.rate = 8000, .eight_bit = true}},
    {"right channel only", {.channels = 2, .channel = 1}},
    {"1% level, larger offset", {.level = 0.01, .offset = 0.2}},
    {"10% slow", {.speed_error = -0.1}},
    {"10% fast", {.speed_error = 0.1}},
    {"3% wow, 1% flutter", {.wow = 0.03, .flutter = 0.01}},
    {"hum at 4 times the signal", {.level = 0.1, .hum = 4}},
    {"400-2500 Hz", {.low_cut = 400, .high_cut = 2500}},
    {"sudden dropouts to a tenth", {.dropouts = 2, .dropout_gain = 0.1}},
    {"gradual dropouts to a tenth",
     {.dropouts = 2, .dropout_gain = 0.1, .dropout_ramp = 0.003, .noisy = true, .snr = 25}},
    {"noise at 3 dB", {.level = 0.2, .noisy = true, .snr = 3}},
    {"noise at 0 dB", {.level = 0.2, .noisy = true, .snr = 0}},
    {"all of them, milder", {MILDLY_WORN}},
    {"turned phase", {.phase_turn = 900, .high_cut = 1500}},
    {"clicks", {.level = 0.2, .clicks = 2, .noisy = true, .snr = 20}},
    {"idle bits between bytes", {.idle_bits = 2}},
    {0},
};

const WearCase harsh_cases[] = {
    {"two 1400 Hz low-pass filters", {.muffle = 1400}},
    {"echo after 1 ms", {.echo = 0.5, .delay = 0.001}},
    {"echo after 1.7 ms", {.echo = 0.5, .delay = 0.0017}},
    {"echo after 2.1 ms", {.echo = 0.5, .delay = 0.0021}},
    {"echo after 3 ms", {.echo = 0.5, .delay = 0.003}},
    {"echo after 4.6 ms", {.echo = 0.5, .delay = 0.0046}},
    {"echo after 6.2 ms", {.echo = 0.5, .delay = 0.0062}},
    {"echo after 8 ms", {.echo = 0.5, .delay = 0.008}},
    {"a room at 6 dB", {.level = 0.2, .room = 6}},
    {"gradual dips of 10%", {.dip = 0.1}},
    {"sudden dips of 10%", {.dip = 0.1, .sudden_dip = true}},
    {"double speed", {.speed_error = 1}},
    {"half speed", {.speed_error = -0.5}},
    {"backwards", {.backwards = true}},
    {"backwards at double speed", {.backwards = true, .speed_error = 1}},
    {0},
};

typedef struct {
    float *values;
    size_t count;
    double rate;
    double first_byte, byte_length; // in samples, as if the speed were steady
} Signal;

static double between(Random *random, double low, double high) {
    return low + (high - low) * random_fraction(random);
}

// The sum of four uniform values would have no tails, and the tails are what make errors.
static void add_noise(float *values, size_t count, double deviation, Random *random) {
    for (size_t i = 0; i < count; i += 2) {
        const float radius = (float)deviation * sqrtf(-2 * logf((float)random_fraction(random)));
        const float angle = 2 * (float)M_PI * (float)random_fraction(random);
        values[i] += radius * cosf(angle);
        values[i + 1 < count ? i + 1 : i] += radius * sinf(angle);
    }
}

// A byte for each bit: its value, and in bit 1 whether it begins high.
static Buffer bits_of(const Wear *wear, const Buffer *bytes) {
    const size_t baud = wear->slow ? 300 : 1200;
    Buffer bits = {0};
    buffer_append_repeated(&bits, 1, baud * LEAD_TENTHS / 10);
    for (size_t i = 0; i < bytes->length; i++) {
        buffer_append_byte(&bits, 0);
        for (int bit = 0; bit < 8; bit++) {
            buffer_append_byte(&bits, bytes->bytes[i] >> bit & 1);
        }
        buffer_append_repeated(&bits, 1, 2 + wear->idle_bits);
    }
    buffer_append_repeated(&bits, 1, wear->trimmed ? 0 : baud * TAIL_TENTHS / 10);
    for (size_t i = 0, high = 1; i < bits.length; i++) {
        const bool turns = !wear->slow && !bits.bytes[i];
        bits.bytes[i] |= (uint8_t)(high << 1);
        high ^= turns;
    }
    return bits;
}

static double wave_at(const Wear *wear, const Buffer *bits, double position) {
    const size_t index = (size_t)position;
    if (index >= bits->length) {
        return 0;
    }
    const uint8_t bit = bits->bytes[index];
    const double halves = (position - (double)index) * (wear->slow ? 8 : 1) * (1 + (bit & 1));
    const double value = wear->sine ? sinf((float)(M_PI * halves)) : (int)halves % 2 ? -1 : 1;
    return bit & 2 ? value : -value;
}

static double dip_at(const Wear *wear, double seconds) {
    const double part = fmod(seconds + (double)(wear->seed % 13) / 10, 1.3) / 0.1;
    return part >= 1 ? 0 : wear->dip * (wear->sudden_dip ? 1 : sin(M_PI * part));
}

static Signal play(const Wear *wear, const Buffer *bytes, Random *random) {
    Buffer bits = bits_of(wear, bytes);
    Signal signal = {.rate = wear->rate ? wear->rate : 44100};
    const double step = (wear->slow ? 299.2 : 1196.8) * (1 + wear->speed_error) / signal.rate;
    const double wow = 2 * M_PI * between(random, 0.5, 4) / signal.rate;
    const double flutter = 2 * M_PI * between(random, 8, 50) / signal.rate;
    signal.values = allocate((size_t)((double)bits.length / step * 1.1) + 1, sizeof(float));
    signal.first_byte = (wear->slow ? 30 : 120) * LEAD_TENTHS / step;
    signal.byte_length = (11 + wear->idle_bits) / step;
    double pace = step;
    double position = random_fraction(random);
    while (position < (double)bits.length) {
        const double time = (double)signal.count;
        if (signal.count % 16 == 0) {
            pace = step * (1 + wear->wow * sin(wow * time) + wear->flutter * sin(flutter * time) -
                           dip_at(wear, time / signal.rate));
        }
        double value = wave_at(wear, &bits, position);
        if (!wear->sine && value != wave_at(wear, &bits, position + pace)) {
            for (int i = 1; i < OVERSAMPLING; i++) {
                value +=
                    (wave_at(wear, &bits, position + pace * i / OVERSAMPLING) - value) / (i + 1);
            }
        }
        signal.values[signal.count++] = (float)value;
        position += pace;
    }
    buffer_free(&bits);
    return signal;
}

// One section of a filter, with `feed` the coefficients of the input and `back` of the output.
static void filter(Signal *signal, const double *feed, const double *back) {
    double state[2] = {0};
    for (size_t i = 0; i < signal->count; i++) {
        const double in = signal->values[i];
        const double out = feed[0] * in + state[0];
        state[0] = feed[1] * in - back[0] * out + state[1];
        state[1] = feed[2] * in - back[1] * out;
        signal->values[i] = (float)out;
    }
}

static void cut_once(Signal *signal, double hertz, bool low, double damping) {
    const double k = tan(M_PI * hertz / signal->rate);
    const double scale = 1 / (1 + damping * k + k * k);
    const double gain = low ? scale : k * k * scale;
    if (hertz > 0) {
        filter(signal, (double[]){gain, low ? -2 * gain : 2 * gain, gain},
               (double[]){2 * (k * k - 1) * scale, (1 - damping * k + k * k) * scale});
    }
}

static void cut(Signal *signal, double hertz, bool low) {
    cut_once(signal, hertz, low, 2 * cos(M_PI / 8));
    cut_once(signal, hertz, low, 2 * cos(3 * M_PI / 8));
}

static void reverse(Signal *signal) {
    for (size_t i = 0; i < signal->count / 2; i++) {
        const float value = signal->values[i];
        signal->values[i] = signal->values[signal->count - 1 - i];
        signal->values[signal->count - 1 - i] = value;
    }
}

// Unchecked and in vectors, since a room has hundreds of these.
__attribute__((no_sanitize("address", "undefined"))) static void
add_echo(Signal *signal, const float *direct, double gain, double seconds) {
    typedef float Four __attribute__((vector_size(16), aligned(4), may_alias));
    const size_t delay = (size_t)lround(seconds * signal->rate);
    for (size_t i = delay; i + 4 <= signal->count; i += 4) {
        *(Four *)(signal->values + i) += (float)gain * *(const Four *)(direct + i - delay);
    }
}

// A room is an echo of either sign in each millisecond, falling by 60 dB in all.
static void add_echoes(const Wear *wear, Signal *signal, Random *random) {
    enum { ROOM_ECHOES = 400 };
    if (wear->echo == 0 && wear->room == 0) {
        return;
    }
    float *direct = allocate(signal->count, sizeof *direct);
    memcpy(direct, signal->values, signal->count * sizeof *direct);
    add_echo(signal, direct, wear->echo, wear->delay);
    const double decay = pow(1e-3, 1.0 / ROOM_ECHOES);
    const double first = sqrt((1 - decay * decay) * pow(10, -wear->room / 10));
    for (int i = 0; wear->room != 0 && i < ROOM_ECHOES; i++) {
        const double gain = (random_below(random, 2) ? first : -first) * pow(decay, i);
        add_echo(signal, direct, gain, between(random, i + 1, i + 2) / 1000);
    }
    free(direct);
}

static void turn_phase(Signal *signal, double hertz) {
    const double k = tan(M_PI * hertz / signal->rate);
    if (hertz > 0) {
        filter(signal, (double[]){(k - 1) / (k + 1), 1, 0}, (double[]){(k - 1) / (k + 1), 0});
    }
}

static void drop_out(const Wear *wear, Signal *signal, Random *random) {
    const double ramp = wear->dropout_ramp * signal->rate + 1;
    for (double start = 0; wear->dropouts > 0 && start < (double)signal->count;) {
        start += between(random, 0.2, 1.8) * signal->rate / wear->dropouts;
        const double end = start + between(random, 0.005, 0.1) * signal->rate + 2 * ramp;
        for (size_t i = (size_t)start + 1; (double)i < end && i < signal->count; i++) {
            const double depth = fmin(1, fmin((double)i - start, end - (double)i) / ramp);
            signal->values[i] *= (float)(1 - depth * (1 - wear->dropout_gain));
        }
        start = end;
    }
}

static void blemish(const Wear *wear, Signal *signal, double rms, Random *random) {
    for (size_t i = 0; i < COUNT_OF(wear->blemishes); i++) {
        const Blemish *spot = &wear->blemishes[i];
        const size_t start = (size_t)(signal->first_byte + spot->start * signal->byte_length);
        size_t end = start;
        for (; (double)(end - start) < spot->length * signal->byte_length && end < signal->count;
             end++) {
            signal->values[end] *= (float)spot->gain;
        }
        if (end > start) {
            add_noise(signal->values + start, end - start, spot->noise * rms, random);
        }
    }
    const double clicks = wear->clicks * (double)signal->count / signal->rate;
    for (int i = 0; i < clicks; i++) {
        const size_t start = random_below(random, (uint32_t)signal->count);
        const double size = between(random, -4, 4);
        for (size_t j = 0; j < 32 && start + j < signal->count; j++) {
            signal->values[start + j] += (float)(size * exp(-(double)j / signal->rate / 1e-4));
        }
    }
}

static void add_hum(const Wear *wear, Signal *signal, Random *random) {
    const double step = 2 * M_PI * (random_below(random, 2) ? 50 : 60) / signal->rate;
    for (size_t i = 0; wear->hum > 0 && i < signal->count; i++) {
        // With a third harmonic a quarter as strong.
        const double first = sin(step * (double)i);
        signal->values[i] += (float)(wear->hum * (first + (3 - 4 * first * first) * first / 4));
    }
}

static void save(const Wear *wear, const Signal *signal, const char *path, Random *random) {
    const size_t channels = wear->channels ? wear->channels : 1;
    SF_INFO info = {.samplerate = (int)signal->rate,
                    .channels = (int)channels,
                    .format =
                        SF_FORMAT_WAV | (wear->eight_bit ? SF_FORMAT_PCM_U8 : SF_FORMAT_PCM_16)};
    float *frames = allocate(signal->count * channels, sizeof *frames);
    add_noise(frames, channels > 1 ? signal->count * channels : 0, 0.001, random);
    for (size_t i = 0; i < signal->count; i++) {
        const double value =
            signal->values[i] * (wear->level != 0 ? wear->level : 0.5) + wear->offset;
        frames[i * channels + wear->channel] = (float)(value > 1 ? 1 : value < -1 ? -1 : value);
    }
    SNDFILE *file = sf_open(path, SFM_WRITE, &info);
    if (!file ||
        sf_writef_float(file, frames, (sf_count_t)signal->count) != (sf_count_t)signal->count) {
        abort();
    }
    sf_close(file);
    free(frames);
}

void wear_record(const Wear *wear, const Buffer *bytes, const char *path) {
    Random random = {wear->seed};
    Signal signal = play(wear, bytes, &random);
    if (wear->backwards) {
        reverse(&signal);
    }
    cut_once(&signal, wear->muffle, false, M_SQRT2);
    cut_once(&signal, wear->muffle, false, M_SQRT2);
    add_echoes(wear, &signal, &random);
    cut(&signal, wear->low_cut, true);
    cut(&signal, wear->high_cut, false);
    turn_phase(&signal, wear->phase_turn);
    double power = 0;
    for (size_t i = 0; i < signal.count; i++) {
        power += signal.values[i] * signal.values[i];
    }
    const double rms = sqrt(power / (double)signal.count);
    drop_out(wear, &signal, &random);
    blemish(wear, &signal, rms, &random);
    add_hum(wear, &signal, &random);
    add_noise(signal.values, wear->noisy ? signal.count : 0, rms * pow(10, -wear->snr / 20),
              &random);
    save(wear, &signal, path, &random);
    free(signal.values);
}
