// Sound files, through libsndfile.
#ifndef PACK_AUDIO_SOUND_FILE_H
#define PACK_AUDIO_SOUND_FILE_H

#include "common/files/output.h"
#include "pack/format.h"

#include <stdio.h>

enum {
    SOUND_SIGNATURE_LENGTH = 64,
    SOUND_SECONDS_LIMIT = 6 * 3600,
    SOUND_CHANNEL_LIMIT = 32,
    SOUND_LOWEST_RATE = 2000,
    SOUND_HIGHEST_RATE = 768000,
};

// True if a file that begins so is one for libsndfile.
bool sound_has_signature(const Buffer *start, const char *path);
// True if the path's extension asks for a recording.
bool sound_is_output_name(const char *path);

// libsndfile, and the file that it has open.
typedef struct SoundHandle SoundHandle;

// The file under libsndfile, which by itself would not say why a write failed.
typedef struct {
    int descriptor;
    int64_t position, length;
    int first_errno;
    int64_t patched_at; // if not 0, four bytes here are read as `patch`
    uint8_t patch[4];
} SoundStream;

typedef struct {
    SoundStream stream;
    SoundHandle *handle;
    int sample_rate, channel_count;
    int64_t frame_count;     // INT64_MAX if the header does not say
    bool promises_length;    // false if the header has no length, or only an estimate
    double promised_seconds; // by the header, which may be wrong
} SoundReader;

// False, with a message, if it is not audio or passes a limit. The reader must not move once open.
bool sound_open(SoundReader *reader, const PackInput *input);
// Returns how many frames it read; fewer than `count` at the end.
size_t sound_read(SoundReader *reader, float *frames, size_t count);
void sound_close(SoundReader *reader);

typedef struct {
    SoundStream stream;
    SoundHandle *handle;
    Output output;
    FILE *spool; // stands in for an output that cannot seek
    bool failed;
} SoundWriter;

// One channel, in the kind of file that --format or the extension names, and otherwise WAV.
bool sound_create(SoundWriter *writer, const PackOutput *output, int rate);
void sound_write(SoundWriter *writer, const int16_t *samples, size_t count);
bool sound_commit(SoundWriter *writer);
// Closes it, and leaves the old file alone.
void sound_abandon(SoundWriter *writer);

#endif
