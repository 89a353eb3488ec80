#include "emu/terminal/shapes.h"

#include "common/sorcerer.h"
#include "common/text/charset.h"

enum {
    MONITOR_GRAPHICS = 0xEDFE,
    CONTROL_PICTURES = 0x2400,
    DELETE_PICTURE = 0x2421,
    BRAILLE = 0x2800,
    RUB = 0x7F,
    ALL_DOTS = 64,
};

// The top row is the highest byte.
typedef uint64_t Glyph;

static Glyph glyph_at(const uint8_t *rows) {
    Glyph glyph = 0;
    for (size_t y = 0; y < GLYPH_ROWS; y++) {
        glyph = glyph << 8 | rows[y];
    }
    return glyph;
}

static int dots_in(Glyph glyph) {
    return __builtin_popcountll(glyph);
}

typedef struct {
    Glyph wanted;
    GlyphShape shape;
    int distance; // in dots that differ
} Search;

static void consider(Search *search, Glyph glyph, GlyphShape shape) {
    const int distance = dots_in(search->wanted ^ (shape.inverse ? ~glyph : glyph));
    if (distance < search->distance) {
        search->shape = shape;
        search->distance = distance;
    }
}

static void consider_blocks(Search *search) {
    // By the quarters that are lit: top left 1, top right 2, bottom left 4, bottom right 8.
    static const uint32_t blocks[] = {' ',    0x2598, 0x259D, 0x2580, 0x2596, 0x258C,
                                      0x259E, 0x259B, 0x2597, 0x259A, 0x2590, 0x259C,
                                      0x2584, 0x2599, 0x259F, 0x2588};
    static const Glyph quarters[] = {0xF0F0F0F000000000, 0x0F0F0F0F00000000, 0xF0F0F0F0,
                                     0x0F0F0F0F};
    for (size_t lit = 0; lit < COUNT_OF(blocks); lit++) {
        Glyph glyph = 0;
        for (size_t i = 0; i < COUNT_OF(quarters); i++) {
            glyph |= lit >> i & 1 ? quarters[i] : 0;
        }
        consider(search, glyph, (GlyphShape){blocks[lit]});
    }
}

static void consider_font(Search *search, const uint8_t *memory, bool unicode, bool inverse) {
    for (uint32_t code = ' '; code < RUB; code++) {
        consider(search, glyph_at(memory + CHARGEN_START + code * GLYPH_ROWS),
                 (GlyphShape){code, inverse});
    }
    for (uint32_t code = FIRST_GRAPHIC; unicode && code < FIRST_USER_GRAPHIC; code++) {
        consider(search, glyph_at(memory + MONITOR_GRAPHICS + (code - FIRST_GRAPHIC) * GLYPH_ROWS),
                 (GlyphShape){graphic_shape((uint8_t)code), inverse});
    }
}

// Each of the eight dots stands for four by two of the glyph's.
static uint32_t braille_dots(Glyph glyph, int fewest) {
    static const uint8_t bits[4][2] = {{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};
    uint32_t dots = 0;
    for (size_t row = 0; row < 4; row++) {
        for (size_t column = 0; column < 2; column++) {
            const Glyph area = UINT64_C(0xF0F0000000000000) >> (16 * row + 4 * column);
            dots |= dots_in(glyph & area) >= fewest ? bits[row][column] : 0;
        }
    }
    return dots;
}

static uint32_t braille_for(Glyph glyph) {
    const uint32_t dots = braille_dots(glyph, 3);
    // A faint glyph, such as a star, must not vanish.
    return BRAILLE + (dots ? dots : braille_dots(glyph, 1));
}

GlyphShape glyph_shape_of(const uint8_t *memory, uint8_t code, bool unicode) {
    if (code >= ' ' && code < RUB) {
        return (GlyphShape){code};
    }
    if (code < FIRST_GRAPHIC && unicode) {
        return (GlyphShape){code == RUB ? DELETE_PICTURE : CONTROL_PICTURES + (uint32_t)code};
    }
    Search search = {glyph_at(memory + CHARGEN_START + code * GLYPH_ROWS), {' '}, ALL_DOTS + 1};
    if (unicode) {
        consider_blocks(&search);
    }
    consider_font(&search, memory, unicode, false);
    consider_font(&search, memory, unicode, true);
    const int lit = dots_in(search.wanted);
    if (!unicode) {
        const bool vanishes = lit > 0 && search.shape.character == ' ' && !search.shape.inverse;
        return vanishes ? (GlyphShape){'.'} : search.shape;
    }
    // An inverse letter has few dark dots, as a plain one has few lit.
    const bool is_block = search.shape.character >= 0x2580 && search.shape.character <= 0x259F;
    const int ink = search.shape.inverse ? ALL_DOTS - lit : lit;
    const bool is_near = search.distance * (is_block ? 3 : 4) <= ink;
    return is_near ? search.shape : (GlyphShape){braille_for(search.wanted)};
}
