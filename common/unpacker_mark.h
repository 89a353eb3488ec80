// A file that unpacks itself does not show how much RAM it needs, so it starts by saying so:
//
//     ld bc,UNPACKER_MARK
//     ld bc,END               ; of the main memory that unpacking needs
//
// No other program has a reason to load BC twice.
#ifndef COMMON_UNPACKER_MARK_H
#define COMMON_UNPACKER_MARK_H

#include "common/image.h"

enum { UNPACKER_MARK = 0x6B70, UNPACKER_MARK_SIZE = 6 };
// At the top of RAM: the Monitor's work area, what GO or LOG has on the stack, and what unpacking
// adds to that.
enum { UNPACKER_MONITOR_ROOM = WORK_AREA_OFFSET + 1 + 24 };

// That END, or 0 if the image does not unpack itself.
static inline uint32_t unpacker_end(const Image *image) {
    enum { LOAD_BC = 0x01 };
    const uint32_t start = image->has_entry ? image->entry : image_extent(image).start;
    const uint8_t *code = image->memory + start;
    const bool is_marked = (image->kind == IMAGE_CODE || image->kind == IMAGE_CPM) &&
                           start + UNPACKER_MARK_SIZE <= ADDRESS_SPACE && code[0] == LOAD_BC &&
                           word_at(code + 1) == UNPACKER_MARK && code[3] == LOAD_BC;
    return is_marked ? word_at(code + 4) : 0;
}

#endif
