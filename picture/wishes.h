// What a directive asks of a conversion. Assembly and BASIC spell the options alike.
#ifndef PICTURE_WISHES_H
#define PICTURE_WISHES_H

#include "common/buffer.h"

typedef enum { PICTURE_KIND_SCREEN, PICTURE_KIND_GLYPHS, PICTURE_KIND_SPRITES } PictureKind;

typedef enum {
    PICTURE_COLUMNS,
    PICTURE_ROWS,
    PICTURE_FIRST,
    PICTURE_CHARACTERS,
    PICTURE_FRAME_WIDTH,
    PICTURE_FRAME_HEIGHT,
    PICTURE_FRAME,
    PICTURE_INVERT,
    PICTURE_UNSCALED,
    PICTURE_EXACT,
    PICTURE_NO_FONT,
    PICTURE_SHIFTED,
    PICTURE_PACKED,
    PICTURE_OPTION_COUNT
} PictureOption;

// A zeroed PictureWishes asks for a screen, with every default.
typedef struct {
    PictureKind kind;
    bool may_pack; // the program can call the library's `unpack`
    bool is_given[PICTURE_OPTION_COUNT];
    uint16_t values[PICTURE_OPTION_COUNT];
} PictureWishes;

typedef struct {
    const char *name;
    uint32_t kinds;           // a bit for each PictureKind that takes it
    uint16_t lowest, highest; // both 0 if it takes no value
} PictureOptionRule;

extern const PictureOptionRule picture_option_rules[PICTURE_OPTION_COUNT];

// Marks as given the option that `name` spells, in any letter case, and leaves it in `*option` for
// the caller to read its value. Returns NULL, or a new string that says why not.
char *picture_wish_for(PictureWishes *wishes, const char *name, size_t length,
                       PictureOption *option);
bool picture_wishes_equal(const PictureWishes *left, const PictureWishes *right);

static inline uint32_t picture_wish(const PictureWishes *wishes, PictureOption option,
                                    uint32_t usual) {
    return wishes->is_given[option] ? wishes->values[option] : usual;
}

#endif
