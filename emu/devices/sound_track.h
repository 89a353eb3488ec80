// The speaker's sound as a file, written as it is made.
#ifndef EMU_DEVICES_SOUND_TRACK_H
#define EMU_DEVICES_SOUND_TRACK_H

#include "emu/devices/speaker.h"
#include "pack/audio/sound_file.h"

enum { SOUND_HOURS_LIMIT = 4 };

// A zeroed SoundTrack is not open, and takes nothing. It must not move once open.
typedef struct {
    bool is_open;
    SoundWriter writer;
    uint64_t count; // of samples
} SoundTrack;

// With no `path` it stays closed.
bool sound_track_open(SoundTrack *track, Context *context, const char *path);
// False if the run should stop: the file is at its limit, or closing it will report a failure.
bool sound_track_write(SoundTrack *track, const SpeakerSamples *samples);
// Unless it is to `keep` the new file, the old one stays.
void sound_track_close(SoundTrack *track, bool keep);

#endif
