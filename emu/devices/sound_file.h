// The speaker's sound as a 16-bit WAV file, written as it is made.
#ifndef EMU_DEVICES_SOUND_FILE_H
#define EMU_DEVICES_SOUND_FILE_H

#include "common/output.h"
#include "emu/devices/speaker.h"

#include <sndfile.h>

enum { SOUND_HOURS_LIMIT = 4 };

// A zeroed SoundFile is not open, and takes nothing.
typedef struct {
    SNDFILE *wav;
    Output output;
    uint64_t count; // of samples
} SoundFile;

// With no `path` it stays closed.
bool sound_file_open(SoundFile *file, Context *context, const char *path);
// False if the run should stop: the file is at its limit, or closing it will report a failure.
bool sound_file_write(SoundFile *file, const Samples *samples);
// Unless it is to `keep` the new file, the old one stays.
void sound_file_close(SoundFile *file, bool keep);

#endif
