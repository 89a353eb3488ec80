#include "pack/sound/mpeg.h"

// Fewer frames in a row than this may be chance.
enum { SHORTEST_RUN = 3 };
enum { ID3_HEADER_SIZE = 10, ID3_HAS_FOOTER = 0x10, OLD_ID3_SIZE = 128, APE_HEADER_SIZE = 32 };

MpegFrame mpeg_frame(const uint8_t *header) {
    // For layers I, II and III of MPEG 1, then for layer I and the others of the later versions.
    static const uint16_t kilobits[5][16] = {
        {0, 32, 64, 96, 128, 160, 192, 224, 256, 288, 320, 352, 384, 416, 448},
        {0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384},
        {0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320},
        {0, 32, 48, 56, 64, 80, 96, 112, 128, 144, 160, 176, 192, 224, 256},
        {0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160},
    };
    static const uint32_t rates[4] = {44100, 48000, 32000};
    const uint32_t version = header[1] >> 3 & 3U;
    const uint32_t layer = 4 - (header[1] >> 1 & 3U);
    if (header[0] != 0xFF || header[1] < 0xE0 || version == 1 || layer == 4) {
        return (MpegFrame){0};
    }
    const bool is_first_version = version == 3;
    const uint32_t rate = rates[header[2] >> 2 & 3] >> (!is_first_version + (version == 0));
    const uint32_t bits =
        1000U * kilobits[is_first_version ? layer - 1 : 3U + (layer > 1)][header[2] >> 4];
    if (!rate || !bits) {
        return (MpegFrame){0};
    }
    const uint32_t samples = layer == 1 ? 384 : layer == 3 && !is_first_version ? 576 : 1152;
    const uint32_t slot = layer == 1 ? 4 : 1;
    return (MpegFrame){.size = (samples / 8 / slot * bits / rate + (header[2] >> 1 & 1U)) * slot,
                       .kind = rate << 4 | layer << 1 | (header[3] >> 6 == 3),
                       .seconds = (double)samples / rate};
}

// The size of the tag at `position`, or 0.
static int64_t tag_size(Peek *peek, int64_t position) {
    const uint8_t *head = peek_at(peek, position, APE_HEADER_SIZE);
    if (!head) {
        return 0;
    }
    if (bytes_match(head, APE_HEADER_SIZE, "ID3?~") && head[3] <= 4) {
        int64_t size = 0;
        for (size_t i = 6; i < ID3_HEADER_SIZE; i++) {
            size = size << 7 | (head[i] & 0x7F);
        }
        return size + (head[5] & ID3_HAS_FOOTER ? 2 : 1) * ID3_HEADER_SIZE;
    }
    if (bytes_match(head, APE_HEADER_SIZE, "APETAGEX")) {
        const bool is_header = head[23] & 0x20;
        return APE_HEADER_SIZE + (is_header ? (int64_t)little_endian_at(head + 12, 4) : 0);
    }
    return bytes_match(head, APE_HEADER_SIZE, "TAG") ? OLD_ID3_SIZE : 0;
}

int64_t mpeg_skip_tags(Peek *peek, int64_t position) {
    for (int64_t size; (size = tag_size(peek, position)) && size <= peek->size - position;) {
        position += size;
    }
    return position;
}

static MpegFrame frame_at(Peek *peek, int64_t position) {
    const uint8_t *header = peek_at(peek, position, MPEG_HEADER_SIZE);
    const MpegFrame frame = header ? mpeg_frame(header) : (MpegFrame){0};
    return frame.size <= peek->size - position ? frame : (MpegFrame){0};
}

// An encoder's note of the length counts only its own frames, and libsndfile would stop there even
// if another recording has been joined on. So the note is left out of the run.
static void leave_out_length_note(Peek *peek, MpegRun *run) {
    static const int offsets[] = {13, 21, 36};
    const MpegFrame first = frame_at(peek, run->start);
    for (size_t i = 0; i < COUNT_OF(offsets); i++) {
        const uint8_t *note = peek_at(peek, run->start + offsets[i], 12);
        if (note && (bytes_match(note, 12, "Xing") || bytes_match(note, 12, "Info"))) {
            run->promised_seconds = note[7] & 1 ? big_endian_at(note + 8, 4) * first.seconds : 0;
            run->start += first.size;
            run->seconds -= first.seconds;
            return;
        }
    }
}

MpegRun mpeg_find_run(Peek *peek, int64_t position) {
    int64_t junk = 0;
    for (; (position = mpeg_skip_tags(peek, position)) < peek->size; position++, junk++) {
        if (junk > MPEG_JUNK_LIMIT) {
            return (MpegRun){peek->size, peek->size, junk + peek->size - position};
        }
        const MpegFrame first = frame_at(peek, position);
        int64_t end = position;
        int64_t count = 0;
        for (MpegFrame frame = first; frame.size && frame.kind == first.kind; count++) {
            end += frame.size;
            frame = frame_at(peek, end);
        }
        if (count >= SHORTEST_RUN) {
            MpegRun run = {position, end, junk, (double)count * first.seconds};
            leave_out_length_note(peek, &run);
            return run;
        }
    }
    return (MpegRun){peek->size, peek->size, junk};
}
