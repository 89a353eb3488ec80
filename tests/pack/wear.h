// A seeded model of what forty years and a cheap recorder do to a tape. It shares no code with the
// product's modulator.
#ifndef TESTS_PACK_WEAR_H
#define TESTS_PACK_WEAR_H

#include "common/buffer.h"

// A stretch of the recording, in bytes from the first, in which the signal is scaled and more noise
// is added.
typedef struct {
    double start, length;
    double gain;
    double noise; // RMS, as a multiple of the signal's
} Blemish;

// A zeroed one is a clean square wave at 1200 baud and half of full scale, in 44.1 kHz 16-bit mono.
typedef struct {
    uint64_t seed;
    bool slow; // 300 baud
    bool sine; // half sines in place of a square wave
    uint32_t rate;
    bool eight_bit;
    uint32_t channels, channel; // the others hold only faint hiss
    double level;               // may be negative
    double offset;
    double speed_error, wow, flutter; // fractions; the last two are peaks
    double dip;                       // a fraction of the speed, lost for 0.1 s in every 1.3
    bool sudden_dip;                  // with no slope on either side
    bool backwards;
    bool trimmed;             // it stops with the last stop bit
    double muffle;            // in Hz; two second-order low-pass filters
    double echo, delay;       // a fraction of the direct sound, and its delay in seconds
    double room;              // in dB below the direct sound: reverberation that dies in 0.4 s
    double hum;               // its peak, as a multiple of the signal's
    double low_cut, high_cut; // in Hz; fourth-order Butterworth
    double phase_turn;        // in Hz; where an all-pass filter turns the phase by 90 degrees
    double dropouts;          // a second, each 5 to 100 ms long
    double dropout_gain;
    double dropout_ramp; // in seconds
    double clicks;       // a second
    bool noisy;
    double snr;         // in dB, of white noise over the whole band
    uint32_t idle_bits; // after each byte
    Blemish blemishes[8];
} Wear;

// Records the bytes, after half a second of idle tone, as a WAV file.
void wear_record(const Wear *wear, const Buffer *bytes, const char *path);

typedef struct {
    const char *name;
    Wear wear;
} WearCase;

// What a file must come back from. It ends with a zeroed one.
extern const WearCase wear_cases[];
// Likewise, and whatever the file holds.
extern const WearCase harsh_cases[];

#endif
