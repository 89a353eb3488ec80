#include "pack/audio/sound_file.h"

#include "common/files/file.h"
#include "common/library.h"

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

// A question mark stands for any byte.
static bool begins_with(const Buffer *start, const char *signature) {
    for (size_t i = 0; signature[i]; i++) {
        if (i == start->length ||
            (signature[i] != '?' && (uint8_t)signature[i] != start->bytes[i])) {
            return false;
        }
    }
    return true;
}

// An MP3 frame has only 11 bits of signature, so a second frame must follow where it should.
static bool begins_with_mp3_frames(const Buffer *start) {
    static const uint16_t kilobits[2][16] = {
        {0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160},
        {0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320},
    };
    static const uint32_t rates[4] = {44100, 48000, 32000};
    const uint8_t *head = start->bytes;
    if (start->length < 4 || head[0] != 0xFF || (head[1] & 0xE6) != 0xE2) {
        return false;
    }
    const uint32_t version = head[1] >> 3 & 3;
    const uint32_t rate = rates[head[2] >> 2 & 3] >> (version == 0);
    const uint32_t bits = kilobits[version == 3][head[2] >> 4] * 1000U;
    const size_t size = rate && bits ? 144 * bits / rate + (head[2] >> 1 & 1U) : 0;
    return size && size + 1 < start->length && head[size] == 0xFF && head[size + 1] == head[1];
}

bool sound_has_signature(const Buffer *start, const char *path) {
    static const char *const signatures[] = {
        "RIFF????WAVE", "RIFX????WAVE", "RF64????WAVE", "riff.\x91",    "fLaC",
        "OggS",         "FORM????AIF",  "FORM????8SVX", "FORM????16SV", ".snd",
        "dns.",         "caff?\x01",    "ID3\x02",      "ID3\x03",      "ID3\x04",
        "NIST_1A",      "PVF1\n",       "2BIT",         " paf",         "Creative Voice File",
    };
    for (size_t i = 0; i < COUNT_OF(signatures); i++) {
        if (begins_with(start, signatures[i])) {
            return true;
        }
    }
    return begins_with_mp3_frames(start) ||
           (path_has_extension(path, "mp3") && start->bytes[0] == 0xFF);
}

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
#include <sndfile.h>

enum { RIFF_HEAD = 12, CHUNK_HEAD = 8, SPOOL_CHUNK = 65536 };

// By number, since libsndfile names them only from version 1.1.
enum { SOUND_FORMAT_MPEG = 0x230000, SOUND_FORMAT_LAYER_III = 0x0082 };

#define SNDFILE_FUNCTIONS(X)                                                                       \
    X(sf_open_virtual) X(sf_close) X(sf_strerror) X(sf_readf_float) X(sf_write_short)

typedef struct {
    SNDFILE_FUNCTIONS(LIBRARY_MEMBER)
} SoundLibrary;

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

static sf_count_t stream_length(void *stream) {
    return ((SoundStream *)stream)->length;
}

static sf_count_t stream_tell(void *stream) {
    return ((SoundStream *)stream)->position;
}

static sf_count_t stream_seek(sf_count_t offset, int whence, void *data) {
    SoundStream *stream = data;
    const int64_t base = whence == SEEK_SET   ? 0
                         : whence == SEEK_CUR ? stream->position
                                              : stream->length;
    int64_t position = 0;
    if (__builtin_add_overflow(base, offset, &position) || position < 0) {
        return -1;
    }
    stream->position = position;
    return position;
}

static sf_count_t stream_read(void *bytes, sf_count_t count, void *data) {
    SoundStream *stream = data;
    const ssize_t done = stream->position < stream->length
                             ? pread(stream->descriptor, bytes, (size_t)count, stream->position)
                             : 0;
    if (done < 0) {
        stream->first_errno = stream->first_errno ? stream->first_errno : errno;
        return 0;
    }
    for (int64_t i = 0; stream->patched_at && i < (int64_t)sizeof stream->patch; i++) {
        const int64_t at = stream->patched_at + i - stream->position;
        if (at >= 0 && at < done) {
            ((uint8_t *)bytes)[at] = stream->patch[i];
        }
    }
    stream->position += done;
    return done;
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

static bool load_sndfile(Context *context, const char *path, SoundLibrary *library) {
    static const char *const names[] = {SNDFILE_FUNCTIONS(LIBRARY_NAME) NULL};
    Buffer why_not = {0};
    const bool ok = library_load(LIBRARY_FILE("sndfile", "1"), names, library, &why_not) ||
                    report_error(context, in_file(path), "%s", buffer_text(&why_not));
    buffer_free(&why_not);
    return ok;
}

// NULL if the library refuses the stream; its sf_strerror says why.
static SoundHandle *open_stream(const SoundLibrary *library, SoundStream *stream, int mode,
                                SF_INFO *info) {
    SF_VIRTUAL_IO functions = {stream_length, stream_seek, stream_read, stream_write, stream_tell};
    SNDFILE *file = library->sf_open_virtual(&functions, mode, info, stream);
    if (!file) {
        return NULL;
    }
    SoundHandle *handle = allocate(1, sizeof *handle);
    *handle = (SoundHandle){*library, file};
    return handle;
}

// False if the last of the file could not be written.
static bool close_handle(SoundHandle *handle) {
    const bool ok = handle->library.sf_close(handle->file) == 0;
    free(handle);
    return ok;
}

static uint32_t long_at(const uint8_t *bytes) {
    return word_at(bytes) | (uint32_t)word_at(bytes + 2) << 16;
}

static bool chunk_lies_at(const SoundStream *stream, int64_t position) {
    uint8_t head[CHUNK_HEAD];
    bool named = pread(stream->descriptor, head, sizeof head, position) == sizeof head;
    for (size_t i = 0; named && i < 4; i++) {
        named = (head[i] >= ' ' && head[i] <= 'z') || (i == 3 && memcmp(head, "ID3", 3) == 0);
    }
    return named &&
           (position + long_at(head + 4) <= stream->length || head[0] == 'I' || head[0] == 'T');
}

// A recorder that was stopped short leaves a WAV header with the wrong size. Returns the size that
// it gave as a share of the true one, having arranged for the true one to be read; or 1.
static double correct_wav_size(SoundStream *stream, const Buffer *start) {
    uint64_t at = begins_with(start, "RIFF") ? RIFF_HEAD : start->length;
    while (at + CHUNK_HEAD <= start->length && memcmp(start->bytes + at, "data", 4) != 0) {
        at += CHUNK_HEAD + (long_at(start->bytes + at + 4) + UINT64_C(1)) / 2 * 2;
    }
    if (at + CHUNK_HEAD > start->length) {
        return 1;
    }
    const int64_t given = long_at(start->bytes + at + 4);
    const int64_t held = stream->length - (int64_t)(at + CHUNK_HEAD);
    const int64_t after = (int64_t)(at + CHUNK_HEAD) + given + given % 2;
    if (held == 0 || held > UINT32_MAX ||
        (given <= held && (held - given < CHUNK_HEAD || chunk_lies_at(stream, after)))) {
        return 1;
    }
    stream->patched_at = (int64_t)at + 4;
    set_word_at(stream->patch, (uint16_t)held);
    set_word_at(stream->patch + 2, (uint16_t)(held >> 16));
    return (double)given / (double)held;
}

static bool check_limits(const SF_INFO *info, const PackInput *input) {
    const Location where = in_file(input->path);
    if (info->samplerate < SOUND_LOWEST_RATE || info->samplerate > SOUND_HIGHEST_RATE) {
        return report_error(input->context, where,
                            "the sample rate of %d Hz is outside the limits, %d to %d",
                            info->samplerate, SOUND_LOWEST_RATE, SOUND_HIGHEST_RATE);
    }
    if (info->channels > SOUND_CHANNEL_LIMIT) {
        return report_error(input->context, where, "%d channels pass the limit of %d",
                            info->channels, SOUND_CHANNEL_LIMIT);
    }
    return info->frames == SF_COUNT_MAX || info->frames / info->samplerate < SOUND_SECONDS_LIMIT ||
           report_error(input->context, where, "the recording is longer than the limit of %d hours",
                        SOUND_SECONDS_LIMIT / 3600);
}

bool sound_open(SoundReader *reader, const PackInput *input) {
    *reader = (SoundReader){.stream = {input->descriptor, .length = (int64_t)input->size}};
    SoundLibrary library;
    if (!load_sndfile(input->context, input->path, &library)) {
        return false;
    }
    const double share = correct_wav_size(&reader->stream, &input->content);
    SF_INFO info = {0};
    reader->handle = open_stream(&library, &reader->stream, SFM_READ, &info);
    if (!reader->handle) {
        return input->is_audio
                   ? report_error(input->context, in_file(input->path),
                                  "the audio file is truncated, or its header is damaged: %s",
                                  library.sf_strerror(NULL))
                   : report_error(input->context, in_file(input->path),
                                  "not an audio file of any known kind");
    }
    if (!check_limits(&info, input)) {
        sound_close(reader);
        return false;
    }
    reader->sample_rate = info.samplerate;
    reader->channel_count = info.channels;
    reader->frame_count = info.frames;
    // An MP3 file's length may be only an estimate.
    reader->promises_length =
        info.frames != SF_COUNT_MAX && (info.format & SF_FORMAT_TYPEMASK) != SOUND_FORMAT_MPEG;
    reader->promised_seconds = share * (double)info.frames / info.samplerate;
    return true;
}

size_t sound_read(SoundReader *reader, float *frames, size_t count) {
    const sf_count_t got =
        reader->handle->library.sf_readf_float(reader->handle->file, frames, (sf_count_t)count);
    return got > 0 ? (size_t)got : 0;
}

void sound_close(SoundReader *reader) {
    close_handle(reader->handle);
    reader->handle = NULL;
}

bool sound_create(SoundWriter *writer, const PackOutput *output, int rate) {
    *writer = (SoundWriter){0};
    const char *name = output->options->format;
    SF_INFO info = {.samplerate = rate, .channels = 1, .format = name ? container_for(name) : 0};
    info.format = info.format ? info.format : container_for(path_extension(output->path));
    info.format = info.format ? info.format : containers[0].format;
    SoundLibrary library;
    if (!load_sndfile(output->context, output->path, &library) ||
        !output_open(&writer->output, output->context, output->path)) {
        return false;
    }
    writer->output.is_synced = output->options->is_synced;
    writer->spool = writer->output.target ? NULL : tmpfile();
    writer->stream.descriptor = writer->spool ? fileno(writer->spool) : writer->output.descriptor;
    writer->handle = open_stream(&library, &writer->stream, SFM_WRITE, &info);
    if (!writer->handle) {
        emit_error(output->context, in_file(output->path), "cannot write this kind of audio: %s",
                   library.sf_strerror(NULL));
        sound_abandon(writer);
        return false;
    }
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
        for (sf_count_t count; !writer->stream.first_errno &&
                               (count = stream_read(chunk, sizeof chunk, &writer->stream)) > 0;) {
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
bool sound_open(SoundReader *reader, const PackInput *input) {
    *reader = (SoundReader){0};
    return report_error(input->context, in_file(input->path), LIBRARY_LEFT_OUT("libsndfile"));
}

bool sound_create(SoundWriter *writer, const PackOutput *output, int rate) {
    (void)rate;
    *writer = (SoundWriter){0};
    return report_error(output->context, in_file(output->path), LIBRARY_LEFT_OUT("libsndfile"));
}

// No file opens, so nothing calls the rest.
#pragma GCC diagnostic ignored "-Wunused-parameter"
size_t sound_read(SoundReader *reader, float *frames, size_t count) {
    abort();
}
void sound_close(SoundReader *reader) {
    abort();
}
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
