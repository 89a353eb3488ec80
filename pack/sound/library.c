#include "pack/sound/library.h"

#include "common/diagnostics/report.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

int64_t sound_stream_read(SoundStream *stream, void *bytes, int64_t count) {
    const int64_t left = stream->length - stream->position;
    // Only a search for tags at the claimed end gets so far, and it must not fail.
    if (left < 0 && count <= stream->claimed_length - stream->position) {
        memset(bytes, 0, (size_t)count);
        stream->position += count;
        return count;
    }
    const ssize_t done = left > 0 && count > 0 ? pread(stream->descriptor, bytes,
                                                       (size_t)(count < left ? count : left),
                                                       stream->start + stream->position)
                                               : 0;
    if (done < 0) {
        stream->first_errno = stream->first_errno ? stream->first_errno : errno;
        return 0;
    }
    for (int64_t i = 0; stream->patched_at && i < (int64_t)sizeof stream->patch; i++) {
        const int64_t at = stream->patched_at + i - stream->position;
        if (at >= 0 && at < done) {
            ((uint8_t *)bytes)[at] = (uint8_t)(stream->patch >> 8 * i);
        }
    }
    stream->position += done;
    return done;
}

#ifdef SORC_SNDFILE
static sf_count_t stream_length(void *data) {
    const SoundStream *stream = data;
    return stream->claimed_length > stream->length ? stream->claimed_length : stream->length;
}

static sf_count_t stream_tell(void *stream) {
    return ((SoundStream *)stream)->position;
}

static sf_count_t stream_seek(sf_count_t offset, int whence, void *data) {
    SoundStream *stream = data;
    const int64_t base = whence == SEEK_SET   ? 0
                         : whence == SEEK_CUR ? stream->position
                                              : stream_length(stream);
    int64_t position = 0;
    if (__builtin_add_overflow(base, offset, &position) || position < 0) {
        return -1;
    }
    stream->position = position;
    return position;
}

static sf_count_t stream_read(void *bytes, sf_count_t count, void *stream) {
    return sound_stream_read(stream, bytes, count);
}

static sf_count_t stream_write(const void *bytes, sf_count_t count, void *data) {
    SoundStream *stream = data;
    for (sf_count_t done = 0; done < count && !stream->first_errno;) {
        const ssize_t written = pwrite(stream->descriptor, (const uint8_t *)bytes + done,
                                       (size_t)(count - done), stream->position + done);
        if (written > 0) {
            done += written;
        } else if (written == 0 || errno != EINTR) {
            stream->first_errno = written == 0 ? ENOSPC : errno;
        }
    }
    stream->position += count;
    stream->length = stream->position > stream->length ? stream->position : stream->length;
    return count;
}

bool sound_library_load(SoundLibrary *library, Context *context, const char *path) {
    static const char *const names[] = {SNDFILE_FUNCTIONS(LIBRARY_NAME) NULL};
    Buffer why_not = {0};
    const bool ok = library_load(LIBRARY_FILE("sndfile", "1"), names, library, &why_not) ||
                    report_error(context, in_file(path), "%s", buffer_text(&why_not));
    buffer_free(&why_not);
    return ok;
}

SNDFILE *sound_library_open(const SoundLibrary *library, SoundStream *stream, int mode,
                            SF_INFO *info) {
    SF_VIRTUAL_IO functions = {stream_length, stream_seek, stream_read, stream_write, stream_tell};
    return library->sf_open_virtual(&functions, mode, info, stream);
}
#endif
