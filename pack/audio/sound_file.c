#include "pack/audio/sound_file.h"

#include "common/files/file.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

// Each kind of file that sorc writes: its extensions, and libsndfile's format.
#define CONTAINERS(X)                                                                              \
    X("wav", SF_FORMAT_WAV | SF_FORMAT_PCM_16)                                                     \
    X("flac", SF_FORMAT_FLAC | SF_FORMAT_PCM_16)                                                   \
    X("ogg oga", SF_FORMAT_OGG | SF_FORMAT_VORBIS)                                                 \
    X("aiff aif", SF_FORMAT_AIFF | SF_FORMAT_PCM_16)                                               \
    X("au", SF_FORMAT_AU | SF_FORMAT_PCM_16)                                                       \
    X("caf", SF_FORMAT_CAF | SF_FORMAT_PCM_16)                                                     \
    X("w64", SF_FORMAT_W64 | SF_FORMAT_PCM_16)                                                     \
    X("mp3", SOUND_FORMAT_MPEG | SOUND_FORMAT_LAYER_III)

bool sound_is_output_name(const char *path) {
#define EXTENSIONS(extensions, format) extensions,
    static const char *const kinds[] = {CONTAINERS(EXTENSIONS)};
    const char *extension = path_extension(path);
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        if (pack_word_is_among(extension, strlen(extension), kinds[i])) {
            return true;
        }
    }
    return false;
}

#ifdef SORC_SNDFILE
enum { SPOOL_CHUNK = 65536 };

struct SoundHandle {
    SoundLibrary library;
    SNDFILE *file;
};

#define CONTAINER(extensions, format) {extensions, format},
static const struct {
    const char *extensions;
    int format;
} containers[] = {CONTAINERS(CONTAINER)};

static int container_for(const char *extension) {
    for (size_t i = 0; i < COUNT_OF(containers); i++) {
        if (pack_word_is_among(extension, strlen(extension), containers[i].extensions)) {
            return containers[i].format;
        }
    }
    return 0;
}

// False if the last of the file could not be written.
static bool close_handle(SoundHandle *handle) {
    const bool ok = handle->library.sf_close(handle->file) == 0;
    free(handle);
    return ok;
}

bool sound_create(SoundWriter *writer, const PackOutput *output, int rate) {
    *writer = (SoundWriter){0};
    const char *name = output->options->format;
    SF_INFO info = {.samplerate = rate, .channels = 1, .format = name ? container_for(name) : 0};
    info.format = info.format ? info.format : container_for(path_extension(output->path));
    info.format = info.format ? info.format : containers[0].format;
    SoundLibrary library;
    if (!sound_library_load(&library, output->context, output->path) ||
        !output_open(&writer->output, output->context, output->path)) {
        return false;
    }
    writer->output.is_synced = output->options->is_synced;
    writer->spool = writer->output.target ? NULL : tmpfile();
    writer->stream.descriptor = writer->spool ? fileno(writer->spool) : writer->output.descriptor;
    SNDFILE *file = sound_library_open(&library, &writer->stream, SFM_WRITE, &info);
    if (!file) {
        emit_error(output->context, in_file(output->path), "cannot write this kind of audio: %s",
                   library.sf_strerror(NULL));
        sound_abandon(writer);
        return false;
    }
    writer->handle = allocate(1, sizeof *writer->handle);
    *writer->handle = (SoundHandle){library, file};
    return true;
}

void sound_write(SoundWriter *writer, const int16_t *samples, size_t count) {
    const sf_count_t written =
        writer->handle->library.sf_write_short(writer->handle->file, samples, (sf_count_t)count);
    writer->failed |= written != (sf_count_t)count || writer->stream.first_errno;
}

bool sound_commit(SoundWriter *writer) {
    writer->failed |= !close_handle(writer->handle);
    writer->handle = NULL;
    if (writer->spool) {
        uint8_t chunk[SPOOL_CHUNK];
        writer->stream.position = 0;
        for (sf_count_t count;
             !writer->stream.first_errno &&
             (count = sound_stream_read(&writer->stream, chunk, sizeof chunk)) > 0;) {
            output_write(&writer->output, chunk, (size_t)count);
        }
        fclose(writer->spool);
    }
    if (writer->stream.first_errno || writer->failed) {
        writer->output.first_errno = writer->stream.first_errno ? writer->stream.first_errno : EIO;
    }
    return output_commit(&writer->output);
}

void sound_abandon(SoundWriter *writer) {
    if (writer->handle) {
        close_handle(writer->handle);
    }
    if (writer->spool) {
        fclose(writer->spool);
    }
    output_abandon(&writer->output);
    *writer = (SoundWriter){.output = writer->output};
}
#else
bool sound_create(SoundWriter *writer, const PackOutput *output, int rate) {
    (void)rate;
    *writer = (SoundWriter){0};
    return report_error(output->context, in_file(output->path), LIBRARY_LEFT_OUT("libsndfile"));
}

// No file opens, so nothing calls the rest.
#pragma GCC diagnostic ignored "-Wunused-parameter"
void sound_write(SoundWriter *writer, const int16_t *samples, size_t count) {
    abort();
}
bool sound_commit(SoundWriter *writer) {
    abort();
}
void sound_abandon(SoundWriter *writer) {
    abort();
}
#endif
