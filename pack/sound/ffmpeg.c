#include "pack/sound/ffmpeg.h"

#include "common/process.h"
#include "pack/sound/kind.h"
#include "pack/sound/peek.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

// The samples come as a Sun AU file, whose header needs no length.
enum { AU_HEADER_SIZE = 24, AU_DATA_OFFSET = 4, AU_RATE = 16, AU_CHANNELS = 20 };
enum { COMPLAINT_LIMIT = 200 };

typedef struct {
    pid_t process; // 0 once it has been waited for
    FILE *samples, *messages;
} Ffmpeg;

// ffmpeg is given the open file and told its format. So no name can pass for an option or an
// address, and no playlist can lead it to another file or to the network. Returns an errno, or 0.
static int start(Ffmpeg *ffmpeg, const PackInput *input, const PhoneFormat *format) {
    const char *const arguments[] = {"ffmpeg",
                                     "-nostdin",
                                     "-loglevel",
                                     "error",
                                     "-protocol_whitelist",
                                     "file",
                                     "-f",
                                     format->demuxer,
                                     "-i",
                                     "file:/dev/stdin",
                                     "-map",
                                     "0:a:0",
                                     "-map_metadata",
                                     "-1",
                                     "-codec:a",
                                     "pcm_f32be",
                                     "-f",
                                     "au",
                                     "pipe:1",
                                     NULL};
    int ends[2];
    ffmpeg->messages = tmpfile();
    if (!ffmpeg->messages || lseek(input->descriptor, 0, SEEK_SET) != 0 || pipe(ends) != 0) {
        return errno;
    }
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    pid_t process = 0;
    const int error = process_start(
        &(ProcessPlan){arguments, input->descriptor, ends[1], fileno(ffmpeg->messages)}, &process);
    close(ends[1]);
    ffmpeg->process = error ? 0 : process;
    ffmpeg->samples = fdopen(ends[0], "rb");
    return ffmpeg->samples ? error : ENOMEM;
}

// True if it succeeded.
static bool wait_for(Ffmpeg *ffmpeg) {
    const int status = process_wait(ffmpeg->process);
    ffmpeg->process = 0;
    return status == 0;
}

// Its first line, without the address in memory that begins it.
static void append_complaint(Ffmpeg *ffmpeg, Buffer *out) {
    char line[COMPLAINT_LIMIT];
    if (fseek(ffmpeg->messages, 0, SEEK_SET) != 0 || !fgets(line, sizeof line, ffmpeg->messages)) {
        return;
    }
    const char *after_address = line[0] == '[' ? strstr(line, "] ") : NULL;
    buffer_append_text(out, "ffmpeg says: ");
    for (const char *at = after_address ? after_address + 2 : line; *at >= ' ' && *at <= '~';
         at++) {
        buffer_append_byte(out, (uint8_t)*at);
    }
}

// The file's name, if a shell and ffmpeg would take it as it stands.
static const char *name_for_command(const char *path) {
    static const char plain[] =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789./_-";
    return path[strspn(path, plain)] || path[0] == '-' ? "FILE" : path;
}

static bool report_not_started(const PackInput *input, const PhoneFormat *format, int error) {
    return report_error(input->context, in_file(input->path),
                        "this is %s, which sorc reads through ffmpeg (%s); install that, or "
                        "convert the file where it is installed: ffmpeg -i %s tape.wav",
                        format->title, error == ENOENT ? "not found" : strerror(error),
                        name_for_command(input->path));
}

static bool read_header(SoundReader *reader, Ffmpeg *ffmpeg, const PhoneFormat *format) {
    const PackInput *input = reader->input;
    uint8_t header[AU_HEADER_SIZE];
    if (fread(header, sizeof header, 1, ffmpeg->samples) != 1) {
        Buffer cause = {0};
        wait_for(ffmpeg);
        append_complaint(ffmpeg, &cause);
        emit_error(input->context, in_file(input->path),
                   "this is %s, but it has no sound that can be read%s%s; try converting it first: "
                   "ffmpeg -i %s tape.wav",
                   format->title, cause.length ? "; " : "", buffer_text(&cause),
                   name_for_command(input->path));
        buffer_free(&cause);
        return false;
    }
    uint32_t offset = big_endian_at(header + AU_DATA_OFFSET, 4);
    while (offset > AU_HEADER_SIZE && getc(ffmpeg->samples) != EOF) {
        offset--;
    }
    const uint32_t rate = big_endian_at(header + AU_RATE, 4);
    const uint32_t channels = big_endian_at(header + AU_CHANNELS, 4);
    reader->sample_rate = (int)rate;
    reader->channel_count = (int)channels;
    return sound_check_limits(input, rate, channels, 0);
}

static bool open_ffmpeg(SoundReader *reader) {
    Ffmpeg *ffmpeg = reader->state = allocate(1, sizeof *ffmpeg);
    const PhoneFormat *format = sound_phone_format(reader->input);
    const int error = start(ffmpeg, reader->input, format);
    return error ? report_not_started(reader->input, format, error)
                 : read_header(reader, ffmpeg, format);
}

static size_t read_ffmpeg(SoundReader *reader, float *frames, size_t count) {
    Ffmpeg *ffmpeg = reader->state;
    const size_t channels = (size_t)reader->channel_count;
    const size_t got = fread(frames, channels * sizeof *frames, count, ffmpeg->samples);
    for (size_t i = 0; i < got * channels; i++) {
        const uint32_t bits = big_endian_at((const uint8_t *)&frames[i], sizeof bits);
        memcpy(&frames[i], &bits, sizeof bits);
    }
    if (got < count && ferror(ffmpeg->samples) && errno == EINTR) {
        clearerr(ffmpeg->samples);
    } else if (got < count) {
        const bool ok = !ferror(ffmpeg->samples) && wait_for(ffmpeg);
        append_complaint(ffmpeg, ok ? &reader->complaint : &reader->stop_cause);
        buffer_append_text(&reader->stop_cause,
                           ok || reader->stop_cause.length ? "" : "ffmpeg failed");
        reader->ended = true;
    }
    return got;
}

static void close_ffmpeg(SoundReader *reader) {
    Ffmpeg *ffmpeg = reader->state;
    if (ffmpeg->process) {
        kill(ffmpeg->process, SIGKILL);
        wait_for(ffmpeg);
    }
    if (ffmpeg->samples) {
        fclose(ffmpeg->samples);
    }
    if (ffmpeg->messages) {
        fclose(ffmpeg->messages);
    }
    free(ffmpeg);
}

const SoundSource ffmpeg_source = {open_ffmpeg, read_ffmpeg, close_ffmpeg};
