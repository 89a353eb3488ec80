// What several formats need to know about the program in an image.
#ifndef PACK_PROGRAM_H
#define PACK_PROGRAM_H

#include "common/image.h"

// A file with this bit in its type is not started by the Monitor's LOG.
enum { TAPE_TYPE_NO_START = 0x80 };

// Where it starts: its entry, or else its first byte.
uint16_t pack_start_address(const Image *image);
// "machine code", "a BASIC program", and so on.
const char *pack_kind_name(ImageKind kind);
// Of a name in `room` bytes, without its padding: spaces, or the Sol-20's 00s.
size_t pack_name_length(const uint8_t *name, size_t room);
// Appends such a name, with escapes for what is not printable.
void pack_append_tape_name(Buffer *out, const uint8_t *name, size_t room);
void pack_append_image_name(Buffer *out, const Image *image);
// Fills DOCUMENT_NAME_LENGTH bytes, and returns how many of them the image's kind has room for.
size_t pack_get_name(const Image *image, uint8_t *name);

// Makes the image BASIC, with BASIC's tape type unless it starts itself.
void pack_make_basic(Image *image);
// Makes the image BASIC if it holds linked lines at 01D5.
void pack_notice_basic(Image *image);

// Appends the bytes from first to last with 00 in the gaps, and returns the first one's address.
uint16_t pack_flatten_image(const Image *image, Buffer *bytes);
// Appends the byte that CSAVE writes past a BASIC program, where the image calls for one.
void pack_add_extra_byte(const Image *image, Buffer *bytes);
void pack_drop_extra_byte(Image *image);

// False, with a message, if the bytes would pass FFFF.
bool pack_put_bytes(Context *context, Image *image, uint32_t address, const uint8_t *bytes,
                    size_t count);
// Moves machine code to begin at `load`, and leaves any other kind alone. False, with a message, if
// the bytes would pass FFFF.
bool pack_move_image(Context *context, Image *image, uint16_t load);
// The first run of the image's bytes that lies within `range`; empty if there is none.
Segment pack_image_overlap(const Image *image, Segment range);

#endif
