#include "pack/sound/reader.h"

#include "pack/sound/ffmpeg.h"
#include "pack/sound/kind.h"
#include "pack/sound/library_source.h"
#include "pack/sound/tzx.h"
#include "pack/tape/tape.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

bool sound_check_limits(const PackInput *input, int64_t rate, int64_t channels, double seconds) {
    const Location where = in_file(input->path);
    if (rate < SOUND_LOWEST_RATE || rate > SOUND_HIGHEST_RATE) {
        return report_error(input->context, where,
                            "the sample rate of %" PRId64 " Hz is outside the limits, %d to %d",
                            rate, SOUND_LOWEST_RATE, SOUND_HIGHEST_RATE);
    }
    if (channels < 1 || channels > SOUND_CHANNEL_LIMIT) {
        return report_error(input->context, where, "%" PRId64 " channels pass the limit of %d",
                            channels, SOUND_CHANNEL_LIMIT);
    }
    return seconds < SOUND_SECONDS_LIMIT ||
           report_error(input->context, where, "the recording is longer than the limit of %d hours",
                        SOUND_SECONDS_LIMIT / 3600);
}

static bool library_opens(const PackInput *input) {
    Context quiet = {0};
    PackInput trial = *input;
    trial.context = &quiet;
    SoundReader reader = {.input = &trial, .source = &library_source};
    const bool opens = library_source.open(&reader);
    sound_close(&reader);
    context_free(&quiet);
    return opens;
}

static const SoundSource *source_for(const PackInput *input) {
    if (sound_is_tzx(&input->content)) {
        return &tzx_source;
    }
    const PhoneFormat *phone = sound_phone_format(input);
    return phone && !(phone->is_shared && library_opens(input)) ? &ffmpeg_source : &library_source;
}

bool sound_open(SoundReader *reader, const PackInput *input) {
    *reader = (SoundReader){.input = input, .source = source_for(input)};
    const bool ok = reader->source->open(reader);
    if (!ok) {
        sound_close(reader);
    }
    return ok;
}

void sound_skip_damage(SoundReader *reader, double seconds) {
    reader->first_damage = reader->damaged_places++ ? reader->first_damage : reader->seconds;
    reader->silence += (uint64_t)(fmin(seconds, SOUND_SECONDS_LIMIT) * reader->sample_rate);
}

size_t sound_read(SoundReader *reader, float *frames, size_t count) {
    const int rate = reader->sample_rate;
    const size_t channels = (size_t)reader->channel_count;
    size_t done = 0;
    while (done < count && !reader->ended && reader->sample_rate == rate) {
        size_t got = reader->silence < count - done ? (size_t)reader->silence : count - done;
        memset(frames + done * channels, 0, got * channels * sizeof *frames);
        reader->silence -= got;
        got = got ? got : reader->source->read(reader, frames + done * channels, count - done);
        done += got;
        reader->seconds += (double)got / rate;
        reader->ended |= reader->seconds >= SOUND_SECONDS_LIMIT;
    }
    return done;
}

static void warn_of_length(const SoundReader *reader) {
    const PackInput *input = reader->input;
    Buffer text = {0};
    buffer_append_text(&text, "the audio header gives a length of ");
    tape_append_time(&text, reader->seconds + reader->excess);
    if (fabs(reader->excess) >= 0.1) {
        buffer_append_text(&text, ", but the file holds ");
        tape_append_time(&text, reader->seconds);
        buffer_append_text(&text, reader->excess > 0
                                      ? ": it is truncated, or its header has the wrong size"
                                      : ": its header has the wrong size, and all of it was read");
    }
    if (reader->unread) {
        buffer_printf(&text, "; %" PRIu64 " more bytes follow its end, and were not read",
                      reader->unread);
    }
    if (reader->unread || fabs(reader->excess) >= 0.1) {
        report_warning(input->context, in_file(input->path), WARNING_AUDIO_LENGTH, "%s",
                       buffer_text(&text));
    }
    buffer_free(&text);
}

static void warn_of_damage(const SoundReader *reader) {
    Buffer text = {0};
    if (reader->damaged_places) {
        buffer_append_text(&text, " at ");
        tape_append_time(&text, reader->first_damage);
    }
    if (reader->damaged_places > 1) {
        buffer_printf(&text, ", the first of %" PRIu32 " places", reader->damaged_places);
    }
    if (reader->complaint.length) {
        buffer_printf(&text, " (%s)", buffer_text(&reader->complaint));
    }
    if (text.length) {
        report_warning(reader->input->context, in_file(reader->input->path), WARNING_DAMAGED,
                       "the audio file is damaged%s; the rest of it was read", buffer_text(&text));
    }
    buffer_free(&text);
}

static bool report_stop(const SoundReader *reader) {
    const PackInput *input = reader->input;
    Buffer text = {0};
    buffer_append_text(&text, "the audio file cannot be read past ");
    tape_append_time(&text, reader->seconds);
    buffer_printf(&text, ": %s", buffer_text(&reader->stop_cause));
    const bool ok = input->options->keep_bad && reader->seconds > 0;
    if (ok) {
        report_warning(input->context, in_file(input->path), WARNING_DAMAGED, "%s",
                       buffer_text(&text));
    } else {
        emit_error(input->context, in_file(input->path), "%s", buffer_text(&text));
    }
    buffer_free(&text);
    return ok;
}

bool sound_report(const SoundReader *reader) {
    const PackInput *input = reader->input;
    if (reader->stop_cause.length) {
        return report_stop(reader);
    }
    if (reader->seconds == 0) {
        return report_error(input->context, in_file(input->path),
                            "the audio file is empty or truncated: it has no samples");
    }
    if (!sound_check_limits(input, reader->sample_rate, reader->channel_count, reader->seconds)) {
        return false;
    }
    warn_of_damage(reader);
    warn_of_length(reader);
    return true;
}

void sound_close(SoundReader *reader) {
    reader->source->close(reader);
    reader->state = NULL;
    buffer_free(&reader->complaint);
    buffer_free(&reader->stop_cause);
}
