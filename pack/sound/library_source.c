#include "pack/sound/library_source.h"

#include "pack/audio/math/dsp.h"
#include "pack/sound/library.h"
#include "pack/sound/part.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#ifdef SORC_SNDFILE
// Fewer bytes than this after a recording are padding, or a frame that was cut.
enum { SLIGHT_TAIL = 4096 };
// libsndfile guesses an MP3 file's length from its size and its first frame, and reads no further.
// No frame is this many times as large as another, so with this the guess is never short.
enum { MPEG_SIZE_FACTOR = 64 };
enum { MIXED_FRAMES = 256 };

typedef struct {
    SoundLibrary library;
    Peek peek;
    SoundPart part;
    SoundStream stream;
    SNDFILE *file; // NULL between parts
    SF_INFO info;
    int64_t frame;       // the next, in this part
    uint32_t openings;   // of parts, and of one part again after damage
    double mpeg_promise; // the latest time that an MP3 file's note says it will reach
    bool is_broken;      // the library has given an error in this part
    float unmixed[MIXED_FRAMES * SOUND_CHANNEL_LIMIT];
    int16_t *samples; // as a 16-bit file has them
    size_t sample_capacity;
} Parts;

static void close_part(Parts *parts) {
    if (parts->file) {
        parts->library.sf_close(parts->file);
    }
    parts->file = NULL;
}

static bool open_part(Parts *parts) {
    const SoundPart *part = &parts->part;
    const int64_t length = part->end - part->start;
    close_part(parts);
    parts->stream = (SoundStream){parts->peek.descriptor,
                                  part->start,
                                  .length = length,
                                  .claimed_length = part->is_mpeg ? length * MPEG_SIZE_FACTOR : 0,
                                  .patched_at = part->size_at,
                                  .patch = part->true_size};
    parts->info = (SF_INFO){0};
    parts->openings++;
    parts->file = sound_library_open(&parts->library, &parts->stream, SFM_READ, &parts->info);
    return parts->file;
}

static bool promises_length(const Parts *parts) {
    return parts->info.frames != SF_COUNT_MAX &&
           (parts->info.format & SF_FORMAT_TYPEMASK) != SOUND_FORMAT_MPEG;
}

static bool open_first(SoundReader *reader) {
    const PackInput *input = reader->input;
    Parts *parts = reader->state = allocate(1, sizeof *parts);
    if (!sound_library_load(&parts->library, input->context, input->path)) {
        return false;
    }
    peek_start(&parts->peek, input);
    parts->part = sound_part_find(&parts->peek, 0);
    if (!open_part(parts)) {
        return input->is_audio
                   ? report_error(input->context, in_file(input->path),
                                  "the audio file is truncated, or its header is damaged: %s",
                                  parts->library.sf_strerror(NULL))
                   : report_error(input->context, in_file(input->path),
                                  "not an audio file of any known kind");
    }
    const SF_INFO *info = &parts->info;
    reader->sample_rate = info->samplerate;
    reader->channel_count = info->channels;
    parts->mpeg_promise = parts->part.promised_seconds;
    if (parts->part.junk > SLIGHT_TAIL) {
        sound_skip_damage(reader, 0);
    }
    return sound_check_limits(input, info->samplerate, info->channels,
                              promises_length(parts) ? (double)info->frames / info->samplerate : 0);
}

static void stop(SoundReader *reader, const char *cause) {
    buffer_append_text(&reader->stop_cause, cause);
    reader->ended = true;
}

static void open_next(SoundReader *reader, Parts *parts) {
    const SoundPart *part = &parts->part;
    parts->part = sound_part_find(&parts->peek, part->end);
    parts->frame = 0;
    parts->is_broken = false;
    if (part->start == part->end) {
        reader->unread += part->junk > SLIGHT_TAIL ? (uint64_t)part->junk : 0;
        // Damage makes the time that has passed only an estimate.
        const double missing = reader->damaged_places ? 0 : parts->mpeg_promise - reader->seconds;
        reader->excess += fmax(0, missing);
        reader->ended = true;
    } else if (!open_part(parts)) {
        sound_skip_damage(reader, 0);
    } else if (parts->info.samplerate < SOUND_LOWEST_RATE ||
               parts->info.samplerate > SOUND_HIGHEST_RATE ||
               parts->info.channels > SOUND_CHANNEL_LIMIT) {
        stop(reader, "the sample rate or the channels of what follows are outside the limits");
    } else {
        reader->sample_rate = parts->info.samplerate;
        parts->mpeg_promise = fmax(parts->mpeg_promise, reader->seconds + part->promised_seconds);
        if (part->junk) {
            sound_skip_damage(reader, part->junk_seconds);
        }
    }
}

// A decoder that has met an error may be in any state, so each try starts afresh, and further on.
static bool resume_after_damage(SoundReader *reader, Parts *parts) {
    const int64_t frames = promises_length(parts)
                               ? parts->info.frames
                               : (int64_t)SOUND_SECONDS_LIMIT * reader->sample_rate;
    for (int64_t gap = reader->sample_rate / 20; gap < frames - parts->frame; gap += gap / 2) {
        if (open_part(parts) &&
            parts->library.sf_seek(parts->file, parts->frame + gap, SEEK_SET) >= 0) {
            sound_skip_damage(reader, (double)gap / reader->sample_rate);
            parts->frame += gap;
            parts->is_broken = false;
            return true;
        }
    }
    return false;
}

// The library has no more to give, which may be an error rather than the end.
static void finish_part(SoundReader *reader, Parts *parts) {
    const SoundPart *part = &parts->part;
    const int64_t reached = part->start + parts->stream.position;
    const bool bytes_remain = part->end - reached > SLIGHT_TAIL;
    const bool promised = promises_length(parts);
    const double frames = (double)parts->info.frames;
    const bool frames_remain = !promised || parts->frame < parts->info.frames;
    if (parts->stream.first_errno) {
        stop(reader, strerror(parts->stream.first_errno));
        return;
    }
    if (frames_remain && (bytes_remain || parts->is_broken) && !part->is_mpeg &&
        resume_after_damage(reader, parts)) {
        return;
    }
    if (frames_remain && bytes_remain) {
        stop(reader, "it is damaged there");
        return;
    }
    if (promised) {
        reader->excess += (part->given_share * frames - (double)parts->frame) / reader->sample_rate;
    } else if (parts->is_broken) {
        sound_skip_damage(reader, 0);
    }
    if (bytes_remain && !sound_part_has_notes_at(&parts->peek, reached + reached % 2)) {
        reader->unread += (uint64_t)(part->end - reached);
    }
    close_part(parts);
}

// A later part is given as many channels as the first, by repeating its own or adding them up.
static void mix_channels(const float *from, size_t given, float *to, size_t wanted, size_t count) {
    memset(to, 0, count * wanted * sizeof *to);
    for (size_t frame = 0; frame < count; frame++) {
        for (size_t i = 0; i < given || i < wanted; i++) {
            to[frame * wanted + i % wanted] += from[frame * given + i % given];
        }
    }
}

// libsndfile makes floats one at a time, so the commonest kind of file is converted here.
static sf_count_t read_frames(Parts *parts, float *frames, sf_count_t count) {
    if (parts->info.format != (SF_FORMAT_WAV | SF_FORMAT_PCM_16)) {
        return parts->library.sf_readf_float(parts->file, frames, count);
    }
    const size_t channels = (size_t)parts->info.channels;
    parts->samples = grow_array(parts->samples, &parts->sample_capacity, (size_t)count * channels,
                                sizeof *parts->samples);
    const sf_count_t got = parts->library.sf_readf_short(parts->file, parts->samples, count);
    dsp_from_16_bits(parts->samples, got > 0 ? (size_t)got * channels : 0, frames);
    return got;
}

static size_t read_parts(SoundReader *reader, float *frames, size_t count) {
    Parts *parts = reader->state;
    if (parts->openings > SOUND_PART_LIMIT) {
        buffer_printf(&reader->stop_cause, "its joins and damaged places pass the limit of %d",
                      SOUND_PART_LIMIT);
        reader->ended = true;
        return 0;
    }
    if (!parts->file) {
        open_next(reader, parts);
        return 0;
    }
    const bool mixes = parts->info.channels != reader->channel_count;
    const sf_count_t wanted = mixes && count > MIXED_FRAMES ? MIXED_FRAMES : (sf_count_t)count;
    const sf_count_t got =
        parts->is_broken ? 0 : read_frames(parts, mixes ? parts->unmixed : frames, wanted);
    parts->is_broken |= parts->library.sf_error(parts->file) != SF_ERR_NO_ERROR;
    if (got <= 0) {
        finish_part(reader, parts);
        return 0;
    }
    if (mixes) {
        mix_channels(parts->unmixed, (size_t)parts->info.channels, frames,
                     (size_t)reader->channel_count, (size_t)got);
    }
    parts->frame += got;
    reader->progress =
        (double)(parts->part.start + parts->stream.position) / (double)parts->peek.size;
    return (size_t)got;
}

static void close_parts(SoundReader *reader) {
    Parts *parts = reader->state;
    close_part(parts);
    free(parts->samples);
    free(parts);
}

const SoundSource library_source = {open_first, read_parts, close_parts};
#else
static bool refuse(SoundReader *reader) {
    return report_error(reader->input->context, in_file(reader->input->path),
                        LIBRARY_LEFT_OUT("libsndfile"));
}

static void close_nothing(SoundReader *reader) {
    (void)reader;
}

const SoundSource library_source = {refuse, NULL, close_nothing};
#endif
