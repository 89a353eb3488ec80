#include "picture/wishes.h"

#include "common/picture.h"
#include "picture/cell.h"

#include <string.h>
#include <strings.h>

enum {
    SCREEN = 1 << PICTURE_KIND_SCREEN,
    GLYPHS = 1 << PICTURE_KIND_GLYPHS,
    SPRITES = 1 << PICTURE_KIND_SPRITES,
};

const PictureOptionRule picture_option_rules[PICTURE_OPTION_COUNT] = {
    [PICTURE_COLUMNS] = {"columns", SCREEN, 1, SCREEN_COLUMNS},
    [PICTURE_ROWS] = {"rows", SCREEN, 1, SCREEN_ROWS},
    [PICTURE_FIRST] = {"first", SCREEN | GLYPHS, INC_FIRST_GRAPHIC, UINT8_MAX},
    [PICTURE_CHARACTERS] = {"characters", SCREEN, 1, PICTURE_CHARACTER_LIMIT},
    [PICTURE_FRAME_WIDTH] = {"width", GLYPHS | SPRITES, 1, PICTURE_SIDE_LIMIT},
    [PICTURE_FRAME_HEIGHT] = {"height", GLYPHS | SPRITES, 1, PICTURE_SIDE_LIMIT},
    [PICTURE_FRAME] = {"frame", GLYPHS | SPRITES, 0, UINT16_MAX},
    [PICTURE_INVERT] = {"invert", SCREEN | GLYPHS | SPRITES},
    [PICTURE_UNSCALED] = {"unscaled", SCREEN},
    [PICTURE_EXACT] = {"exact", SCREEN},
    [PICTURE_NO_FONT] = {"nofont", SCREEN},
    [PICTURE_SHIFTED] = {"shifted", SPRITES},
    [PICTURE_PACKED] = {"packed", SCREEN | GLYPHS | SPRITES},
};

char *picture_wish_for(PictureWishes *wishes, const char *name, size_t length,
                       PictureOption *option) {
    Buffer names = {0};
    for (*option = 0; *option < PICTURE_OPTION_COUNT; ++*option) {
        const PictureOptionRule *rule = &picture_option_rules[*option];
        if (!(rule->kinds >> wishes->kind & 1) ||
            (*option == PICTURE_PACKED && !wishes->may_pack)) {
            continue;
        }
        if (strlen(rule->name) == length && strncasecmp(rule->name, name, length) == 0) {
            buffer_free(&names);
            const bool is_repeated = wishes->is_given[*option];
            wishes->is_given[*option] = true;
            return is_repeated ? format_string("'%s' is given twice", rule->name) : NULL;
        }
        buffer_printf(&names, "%s %s%s", names.length ? "," : "expected one of", rule->name,
                      rule->highest ? "=" : "");
    }
    return (char *)names.bytes;
}

bool picture_wishes_equal(const PictureWishes *left, const PictureWishes *right) {
    return left->kind == right->kind &&
           memcmp(left->is_given, right->is_given, sizeof left->is_given) == 0 &&
           memcmp(left->values, right->values, sizeof left->values) == 0;
}
