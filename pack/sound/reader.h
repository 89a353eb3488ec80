// pack/sound/ gets samples from a file of any kind, for pack/audio/ to decode. Nothing is lost in
// silence: what a reader skips or cannot reach, sound_report tells of.
#ifndef PACK_SOUND_READER_H
#define PACK_SOUND_READER_H

#include "pack/input.h"

enum {
    SOUND_SECONDS_LIMIT = 6 * 3600,
    SOUND_CHANNEL_LIMIT = 32,
    SOUND_LOWEST_RATE = 2000,
    SOUND_HIGHEST_RATE = 768000,
};

typedef struct SoundReader SoundReader;

// One way of getting samples. `read` may give none without having ended.
typedef struct {
    bool (*open)(SoundReader *reader); // reports why not
    size_t (*read)(SoundReader *reader, float *frames, size_t count);
    void (*close)(SoundReader *reader); // called even if it did not open
} SoundSource;

struct SoundReader {
    const PackInput *input;
    int sample_rate; // may change where recordings were joined
    int channel_count;
    double seconds;  // read so far
    double progress; // from 0 to 1
    bool ended;

    // The rest is between the reader and its source.
    const SoundSource *source;
    void *state;
    uint64_t silence; // frames that stand in for damage, and come next
    uint32_t damaged_places;
    double first_damage; // in seconds
    double excess;       // seconds that headers promise beyond what is there; may be negative
    uint64_t unread;     // bytes that lie after the end that a header gives
    Buffer complaint;    // a decoder's own words about the damage
    Buffer stop_cause;   // if it ended before the file did
};

// False, with a message, if it is not audio or passes a limit.
bool sound_open(SoundReader *reader, const PackInput *input);
// Returns how many frames it read: fewer than `count` at the end, or before another sample rate.
size_t sound_read(SoundReader *reader, float *frames, size_t count);
// Once it has ended, warns of what was amiss. False, with a message, if it could not be read to its
// end, is empty, or passed the limit.
bool sound_report(const SoundReader *reader);
void sound_close(SoundReader *reader);

// For sources. This is false, with a message, if one of the three passes its limit.
bool sound_check_limits(const PackInput *input, int64_t rate, int64_t channels, double seconds);
// Notes damage at the place that has been reached, and gives silence for the time that it took.
void sound_skip_damage(SoundReader *reader, double seconds);

#endif
