// Telling what kind of sound a file holds, from how it begins.
#ifndef PACK_SOUND_KIND_H
#define PACK_SOUND_KIND_H

#include "pack/input.h"

// Enough for a dozen frames of MP3, which has no other signature.
enum { SOUND_SIGNATURE_LENGTH = 32768 };

// True if a file that begins so is one for sound_open.
bool sound_has_signature(const Buffer *start, const char *path);
bool sound_is_tzx(const Buffer *start);
// True if libsndfile knows the signature. MPEG audio has none.
bool sound_is_container(const uint8_t *bytes, size_t count);

// What phones and cameras record, and libsndfile does not read.
typedef struct {
    const char *title;
    const char *demuxer; // ffmpeg's name for it
    bool is_shared;      // libsndfile reads some files of this kind
} PhoneFormat;

// NULL if it is none of those.
const PhoneFormat *sound_phone_format(const PackInput *input);

#endif
