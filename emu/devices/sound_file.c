#include "emu/devices/sound_file.h"

#include <errno.h>
#include <unistd.h>

bool sound_file_open(SoundFile *file, Context *context, const char *path) {
    if (!path || !output_open(&file->output, context, path)) {
        return !path;
    }
    if (lseek(file->output.descriptor, 0, SEEK_CUR) < 0) {
        output_abandon(&file->output);
        return report_error(
            context, in_file(path),
            "a WAV begins with its length, so it cannot go to a pipe or a terminal");
    }
    SF_INFO format = {
        .samplerate = SOUND_RATE, .channels = 1, .format = SF_FORMAT_WAV | SF_FORMAT_PCM_16};
    errno = 0;
    file->wav = sf_open_fd(file->output.descriptor, SFM_WRITE, &format, SF_FALSE);
    if (!file->wav) {
        file->output.first_errno = errno ? errno : EIO;
        return output_commit(&file->output);
    }
    return true;
}

bool sound_file_write(SoundFile *file, const Samples *samples) {
    if (!file->wav) {
        return true;
    }
    const uint64_t room = (uint64_t)SOUND_HOURS_LIMIT * 3600 * SOUND_RATE - file->count;
    const sf_count_t count = (sf_count_t)(samples->count < room ? samples->count : room);
    errno = 0;
    if (sf_write_short(file->wav, samples->items, count) != count) {
        file->output.first_errno = errno ? errno : ENOSPC;
        return false;
    }
    file->count += (uint64_t)count;
    return samples->count <= room ||
           report_error(file->output.context, in_file(file->output.path),
                        "the sound has reached the limit of %d hours", SOUND_HOURS_LIMIT);
}

void sound_file_close(SoundFile *file, bool keep) {
    if (!file->wav) {
        return;
    }
    if (sf_close(file->wav) != 0 && !file->output.first_errno) {
        file->output.first_errno = EIO;
    }
    file->wav = NULL;
    if (keep) {
        output_commit(&file->output);
    } else {
        output_abandon(&file->output);
    }
}
