// Writing sound files, through libsndfile.
#ifndef PACK_AUDIO_SOUND_FILE_H
#define PACK_AUDIO_SOUND_FILE_H

#include "common/files/output.h"
#include "pack/format.h"
#include "pack/sound/library.h"

#include <stdio.h>

// True if the path's extension asks for a recording.
bool sound_is_output_name(const char *path);

// libsndfile, and the file that it has open.
typedef struct SoundHandle SoundHandle;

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
