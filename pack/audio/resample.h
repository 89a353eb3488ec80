// Streams each channel of a sound file at the decoder's own rate.
#ifndef PACK_AUDIO_RESAMPLE_H
#define PACK_AUDIO_RESAMPLE_H

#include "pack/sound/reader.h"

typedef struct {
    SoundReader *reader;
    double speed;  // of the tape, where 1 is nominal
    uint32_t rate; // input samples in a second of the tape
    size_t channels, taps;
    float *kernels; // one for each fraction of an input sample
    float *frames;  // as the file has them
    float *held;    // each channel's input in turn, `room` apart
    size_t room, count;
    // Where the next output lies in `held`: a count of input samples, times AUDIO_WORK_RATE.
    uint64_t position;
    double seconds; // of the tape that have been read
} Resampler;

// The output is as if the tape had been played at its nominal speed.
void resampler_start(Resampler *resampler, SoundReader *reader, double speed);
// Gives `count` more samples of each channel, `stride` apart in `out`, even past the end.
void resampler_read(Resampler *resampler, float *out, size_t stride, size_t count);
void resampler_free(Resampler *resampler);

#endif
