; The character ROM: codes 00-7F at F800.
;
; A dot is much taller than it is wide, so each letter has one stem two dots thick and the rest one.
; Capitals take rows 0-6, and descenders row 7.

        INCLUDE "sorcerer.inc"

        ORG GLYPHS_START
        INCLUDE "control_codes.asm"
        ASSERT $ == GLYPHS_START+GLYPH_ROWS*20h
        INCLUDE "digits.asm"
        ASSERT $ == GLYPHS_START+GLYPH_ROWS*40h
        INCLUDE "capitals.asm"
        ASSERT $ == GLYPHS_START+GLYPH_ROWS*60h
        INCLUDE "lower_case.asm"
        ASSERT $ == GRAPHIC_GLYPHS
