#include "emu/devices/sound_track.h"

bool sound_track_open(SoundTrack *track, Context *context, const char *path) {
    const PackOutput output = {context, path, &(PackOptions){0}};
    track->is_open = path && sound_create(&track->writer, &output, SOUND_RATE);
    return track->is_open || !path;
}

bool sound_track_write(SoundTrack *track, const SpeakerSamples *samples) {
    if (!track->is_open || samples->count == 0) {
        return true;
    }
    const uint64_t room = (uint64_t)SOUND_HOURS_LIMIT * 3600 * SOUND_RATE - track->count;
    const size_t count = samples->count < room ? samples->count : (size_t)room;
    sound_write(&track->writer, samples->items, count);
    track->count += count;
    if (count < samples->count) {
        return report_error(track->writer.output.context, in_file(track->writer.output.path),
                            "the sound has reached the limit of %d hours", SOUND_HOURS_LIMIT);
    }
    return !track->writer.failed;
}

void sound_track_close(SoundTrack *track, bool keep) {
    if (track->is_open && keep) {
        sound_commit(&track->writer);
    } else if (track->is_open) {
        sound_abandon(&track->writer);
    }
    *track = (SoundTrack){0};
}
