// The character that looks most like one of the Sorcerer's glyphs, for a terminal to show.
#ifndef EMU_TERMINAL_SHAPES_H
#define EMU_TERMINAL_SHAPES_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint32_t character;
    bool inverse;
} GlyphShape;

// The shape of `code` as `memory` now defines it: a letter, a standard graphic or a block if it is
// nearly one, and otherwise its outline in Braille dots. Without `unicode`, the nearest in ASCII.
GlyphShape glyph_shape_of(const uint8_t *memory, uint8_t code, bool unicode);

#endif
