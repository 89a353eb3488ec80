#include "common/text/lookalikes.h"

#include "common/alloc.h"

typedef struct {
    uint32_t first, last;
    const char *cure, *advice;
} Lookalike;

static const Lookalike lookalikes[] = {
    {0x201C, 0x201F, "\"", "; use a straight quote, \""},
    {0x2018, 0x201B, "'", "; use a straight apostrophe, '"},
    {0x2010, 0x2015, "-", "; use a hyphen, -"},
    {0x2212, 0x2212, "-", "; use a hyphen, -"},
    {0x2000, 0x200A, " ", "; use a plain space"},
};

static Lookalike lookalike_of(uint32_t character) {
    for (size_t i = 0; character > 0x7F && i < COUNT_OF(lookalikes); i++) {
        if (character >= lookalikes[i].first && character <= lookalikes[i].last) {
            return lookalikes[i];
        }
    }
    return (Lookalike){.advice = ""};
}

const char *lookalike_advice(uint32_t character) {
    return lookalike_of(character).advice;
}

const char *lookalike_cure(uint32_t character) {
    return lookalike_of(character).cure;
}
