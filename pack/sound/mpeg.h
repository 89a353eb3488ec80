// The frames of MP3 and its kin, and the tags that lie around them.
#ifndef PACK_SOUND_MPEG_H
#define PACK_SOUND_MPEG_H

#include "pack/sound/peek.h"

enum { MPEG_HEADER_SIZE = 4, MPEG_JUNK_LIMIT = 16 << 20 };

typedef struct {
    uint32_t size; // 0 if this is no frame
    uint32_t kind; // the same for all the frames of one recording
    double seconds;
} MpegFrame;

MpegFrame mpeg_frame(const uint8_t *header);

// Frames of one kind with nothing between them.
typedef struct {
    int64_t start, end; // both the file's size, if there is none
    int64_t junk;       // bytes before it that are neither frames nor tags
    double seconds;
    double promised_seconds; // by a first frame that holds no sound, and lies before `start`; or 0
} MpegRun;

// The first from `position` on, unless more junk than the limit lies before it.
MpegRun mpeg_find_run(Peek *peek, int64_t position);
// The place after any tags that lie at `position`.
int64_t mpeg_skip_tags(Peek *peek, int64_t position);

#endif
