// Sound files, through libsndfile.
#ifndef PACK_AUDIO_SOUND_FILE_H
#define PACK_AUDIO_SOUND_FILE_H

#include "common/library.h"
#include "common/output.h"
#include "pack/format.h"

#include <sndfile.h>
#include <stdio.h>

enum {
    SOUND_SIGNATURE_LENGTH = 64,
    SOUND_SECONDS_LIMIT = 6 * 3600,
    SOUND_CHANNEL_LIMIT = 32,
    SOUND_LOWEST_RATE = 2000,
    SOUND_HIGHEST_RATE = 768000,
};

// By number, since libsndfile names them only from version 1.1.
enum { SOUND_FORMAT_MPEG = 0x230000, SOUND_FORMAT_LAYER_III = 0x0082 };

// True if a file that begins so is one for libsndfile.
bool sound_has_signature(const Buffer *start, const char *path);
// True if the path's extension asks for a recording.
bool sound_is_output_name(const char *path);

#define SNDFILE_FUNCTIONS(X)                                                                       \
    X(sf_open_virtual) X(sf_close) X(sf_strerror) X(sf_readf_float) X(sf_write_short)

typedef struct {
    SNDFILE_FUNCTIONS(LIBRARY_MEMBER)
} SoundLibrary;

// The file under libsndfile, which by itself would not say why a write failed.
typedef struct {
    int descriptor;
    int64_t position, length;
    int first_errno;
    int64_t patched_at; // if not 0, four bytes here are read as `patch`
    uint8_t patch[4];
} SoundStream;

typedef struct {
    SoundLibrary library;
    SoundStream stream;
    SNDFILE *file;
    SF_INFO info;
    double promised_seconds; // by the header, which may be wrong
} SoundReader;

// False, with a message, if it is not audio or passes a limit. The reader must not move once open.
bool sound_open(SoundReader *reader, const PackInput *input);
// Returns how many frames it read; fewer than `count` at the end.
size_t sound_read(SoundReader *reader, float *frames, size_t count);
void sound_close(SoundReader *reader);

typedef struct {
    SoundLibrary library;
    SoundStream stream;
    SNDFILE *file;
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
