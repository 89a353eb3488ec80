#include "common/text/lookalikes.h"

const char *lookalike_advice(uint32_t character) {
    if (character >= 0x201C && character <= 0x201F) {
        return "; use a straight quote, \"";
    }
    if (character >= 0x2018 && character <= 0x201B) {
        return "; use a straight apostrophe, '";
    }
    if ((character >= 0x2010 && character <= 0x2015) || character == 0x2212) {
        return "; use a hyphen, -";
    }
    return character >= 0x2000 && character <= 0x200A ? "; use a plain space" : "";
}
