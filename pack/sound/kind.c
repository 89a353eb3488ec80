#include "pack/sound/kind.h"

#include "common/files/file.h"
#include "pack/format.h"
#include "pack/sound/mpeg.h"

#include <string.h>

// Frames have only 11 or 12 bits of signature, so others must follow where they should. More are
// asked of a file that starts inside a frame, since every place in it is a chance to be fooled.
enum { FRAMES_FROM_START = 3, FRAMES_AFTER_CUT = 12, LONGEST_FRAME = 2048, FRAME_HEAD = 6 };

typedef uint32_t FrameSize(const uint8_t *head);

static uint32_t mpeg_frame_size(const uint8_t *head) {
    return mpeg_frame(head).size;
}

static uint32_t aac_frame_size(const uint8_t *head) {
    const uint32_t size = big_endian_at(head + 3, 3) >> 5 & 0x1FFF;
    return head[0] == 0xFF && (head[1] & 0xF6) == 0xF0 && size > FRAME_HEAD ? size : 0;
}

static bool frames_lie_at(const uint8_t *bytes, size_t count, size_t first, FrameSize *size_of) {
    size_t at = first;
    for (int i = 0; i < (first ? FRAMES_AFTER_CUT : FRAMES_FROM_START); i++) {
        const uint32_t size = at + FRAME_HEAD <= count ? size_of(bytes + at) : 0;
        // A program's table of one repeated word has a header everywhere.
        if (!size || bytes[at + 1] != bytes[first + 1] ||
            (at + 8 <= count && memcmp(bytes + at, bytes + at + 4, 4) == 0)) {
            return false;
        }
        at += size;
    }
    return true;
}

static bool holds_frames(const uint8_t *bytes, size_t count, FrameSize *size_of) {
    for (size_t first = 0; first < LONGEST_FRAME && first < count; first++) {
        if (bytes[first] == 0xFF && frames_lie_at(bytes, count, first, size_of)) {
            return true;
        }
    }
    return false;
}

bool sound_is_container(const uint8_t *bytes, size_t count) {
    static const char *const signatures[] = {
        "RIFF????WAVE",
        "RIFX????WAVE",
        "RF64????WAVE",
        "riff.\x91",
        "fLaC",
        "OggS",
        "FORM????AIF",
        "FORM????8SVX",
        "FORM????16SV",
        ".snd",
        "dns.",
        "caff?\x01",
        "NIST_1A",
        "PVF1\n",
        "2BIT",
        " paf",
        "fap ~~~~",
        "Creative Voice File",
        "MATLAB 5.0",
        "ALawSoundFile",
        "Extended Instrument:",
        "\x64\xA3\x01~",
        "\x64\xA3\x02~",
        "\x64\xA3\x03~",
        "\x64\xA3\x04~",
        "~~~~\x01~~~\x01~~~~~~~\x0B~~~samplerate",
    };
    for (size_t i = 0; i < COUNT_OF(signatures); i++) {
        if (bytes_match(bytes, count, signatures[i])) {
            return true;
        }
    }
    return false;
}

static const PhoneFormat *phone_format_of(const uint8_t *bytes, size_t count) {
    static const PhoneFormat aac = {"AAC audio", "aac"};
    static const struct {
        const char *signature;
        PhoneFormat format;
    } known[] = {
        {"~~??ftypM4A", {"M4A audio", "mov"}},
        {"~~??ftyp3g", {"a 3GP recording", "mov"}},
        {"~~??ftypqt", {"a QuickTime movie", "mov"}},
        {"~~??ftyp", {"an MP4 recording", "mov"}},
        {"#!AMR", {"AMR audio", "amr"}},
        {"\x30\x26\xB2\x75\x8E\x66\xCF\x11", {"WMA audio", "asf"}},
        {"\x1A\x45\xDF\xA3", {"a WebM or Matroska recording", "matroska"}},
        {"RIFF????AVI ", {"an AVI movie", "avi"}},
        {"wvpk???~", {"WavPack audio", "wv"}},
        {"caff~\x01~~desc????????????????aac ", {"AAC audio in a CAF file", "caf"}},
        {"caff~\x01~~desc????????????????alac", {"Apple Lossless audio", "caf", true}},
    };
    for (size_t i = 0; i < COUNT_OF(known); i++) {
        if (bytes_match(bytes, count, known[i].signature)) {
            return &known[i].format;
        }
    }
    return !sound_is_container(bytes, count) && holds_frames(bytes, count, aac_frame_size) ? &aac
                                                                                           : NULL;
}

const PhoneFormat *sound_phone_format(const PackInput *input) {
    Peek peek;
    peek_start(&peek, input);
    const int64_t start = mpeg_skip_tags(&peek, 0);
    const size_t count = peek.size - start < PEEK_SIZE ? (size_t)(peek.size - start) : PEEK_SIZE;
    const uint8_t *bytes = peek_at(&peek, start, count);
    return bytes ? phone_format_of(bytes, count) : NULL;
}

bool sound_is_tzx(const Buffer *start) {
    return bytes_match(start->bytes, start->length, "ZXTape!\x1A");
}

bool sound_has_signature(const Buffer *start, const char *path) {
    const uint8_t *bytes = start->bytes;
    const size_t count = start->length;
    const char *extension = path_extension(path);
    // These have little or no signature, or may have lost it.
    const bool is_named = pack_word_is_among(extension, strlen(extension), "htk sds mpc") ||
                          (path_has_extension(path, "mp3") && bytes[0] == 0xFF);
    return is_named || sound_is_container(bytes, count) || sound_is_tzx(start) ||
           (bytes_match(bytes, count, "ID3?") && bytes[3] >= 2 && bytes[3] <= 4) ||
           phone_format_of(bytes, count) || holds_frames(bytes, count, mpeg_frame_size);
}
