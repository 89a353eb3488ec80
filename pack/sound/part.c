#include "pack/sound/part.h"

#include "pack/sound/kind.h"
#include "pack/sound/mpeg.h"

enum { RIFF_HEAD = 12, CHUNK_HEAD = 8, OGG_HEAD = 27, CONTAINER_HEAD = 32 };

static const char wav_start[] = "RIFF????WAVE", ogg_start[] = "OggS~\x02~~~~~~~~",
                  flac_start[] = "fLaC?~~\x22";

static int64_t chunk_end(Peek *peek, int64_t position) {
    const uint8_t *head = peek_at(peek, position, CHUNK_HEAD);
    return head ? position + CHUNK_HEAD + little_endian_at(head + 4, 4) : INT64_MAX;
}

bool sound_part_has_notes_at(Peek *peek, int64_t position) {
    const uint8_t *head = peek_at(peek, position, CHUNK_HEAD);
    bool named = head != NULL;
    for (size_t i = 0; named && i < 4; i++) {
        named = head[i] >= ' ' && head[i] <= 'z';
    }
    const int64_t room = peek->size - position - CHUNK_HEAD;
    return (named &&
            (little_endian_at(head + 4, 4) <= room || big_endian_at(head + 4, 4) <= room)) ||
           mpeg_skip_tags(peek, position) > position;
}

static void correct_wav_size(Peek *peek, SoundPart *part) {
    int64_t at = part->start + RIFF_HEAD;
    while (at < part->end && !peek_matches(peek, at, "data")) {
        const int64_t end = chunk_end(peek, at);
        at = end < part->end ? end + (end - at) % 2 : part->end;
    }
    const int64_t held = part->end - at - CHUNK_HEAD;
    if (held <= 0 || held > UINT32_MAX) {
        return;
    }
    const int64_t given = chunk_end(peek, at) - at - CHUNK_HEAD;
    const int64_t after = at + CHUNK_HEAD + given + given % 2;
    if (given > held || (held - given >= CHUNK_HEAD && !sound_part_has_notes_at(peek, after))) {
        part->size_at = at + 4 - part->start;
        part->true_size = (uint32_t)held;
        part->given_share = (double)given / (double)held;
    }
}

// Streams that play together all begin before any goes on, so those pages are no join.
static int64_t ogg_end(Peek *peek, int64_t position) {
    while (peek_matches(peek, position, ogg_start)) {
        position = peek_find(peek, position + OGG_HEAD, "OggS~");
    }
    return peek_find(peek, position, ogg_start);
}

static SoundPart container_at(Peek *peek, int64_t start) {
    SoundPart part = {start, peek->size, .given_share = 1};
    if (peek_matches(peek, start, wav_start)) {
        const int64_t end = chunk_end(peek, start);
        part.end = peek_matches(peek, end, wav_start) ? end : part.end;
        correct_wav_size(peek, &part);
    } else if (peek_matches(peek, start, ogg_start)) {
        part.end = ogg_end(peek, start);
    } else if (peek_matches(peek, start, flac_start)) {
        part.end = peek_find(peek, start + 1, flac_start);
    }
    return part;
}

SoundPart sound_part_find(Peek *peek, int64_t position) {
    const int64_t start = mpeg_skip_tags(peek, position);
    const uint8_t *head = peek_at(peek, start, CONTAINER_HEAD);
    if (head && sound_is_container(head, CONTAINER_HEAD)) {
        return container_at(peek, start);
    }
    const MpegRun run = mpeg_find_run(peek, start);
    // With no frames either, it may still be one of the formats that have no signature.
    if (run.start == run.end && position == 0) {
        return container_at(peek, start);
    }
    const double seconds_a_byte =
        run.end > run.start ? run.seconds / (double)(run.end - run.start) : 0;
    return (SoundPart){run.start,
                       run.end,
                       .is_mpeg = true,
                       .junk = run.junk,
                       .junk_seconds = (double)run.junk * seconds_a_byte,
                       .promised_seconds = run.promised_seconds};
}
