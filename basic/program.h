// A program between its source and its image: tokenized lines that still know where they were
// written, and whatever else the source asked to have in the image.
#ifndef BASIC_PROGRAM_H
#define BASIC_PROGRAM_H

#include "basic/source/labels.h"
#include "basic/stored/keywords.h"
#include "common/stored_basic.h"

enum {
    // What fits between 01D5 and the end of memory.
    BASIC_STORED_SIZE_LIMIT = ADDRESS_SPACE - BASIC_PROGRAM_START,
    // Before crunching, a program may be larger.
    BASIC_UNCRUNCHED_SIZE_LIMIT = 256 * 1024,
    BASIC_LINE_OVERHEAD = STORED_LINE_HEAD + 1,
    // The characters that the keyboard buffer holds.
    BASIC_TYPED_LINE_LIMIT = 64,
    // What BASIC sets aside for strings until a CLEAR says otherwise.
    BASIC_USUAL_STRING_SPACE = 50,
};

// Bytes of the program's text.
typedef struct {
    uint32_t start, end;
} BasicSpan;

// The span without the spaces that end it.
static inline BasicSpan basic_span_trimmed(const uint8_t *text, BasicSpan span) {
    while (span.end > span.start && text[span.end - 1] == ' ') {
        span.end--;
    }
    return span;
}

// A link other than the one that the machine would compute.
typedef struct {
    bool given;
    uint16_t value;
} BasicLink;

typedef struct {
    uint16_t number;
    uint16_t first_number; // before any renumbering; labels have this one
    bool numbered;         // the source gives its number
    bool is_padded;        // a chunk can be read from anywhere in its source line
    BasicLink link;
    uint32_t typed_length; // of its text, with ? for PRINT
    uint32_t start, end;   // in the program's text; the closing 00 lies at `end`
    const char *source;    // the whole source line
    SourcePlace place;
    const char *body; // what follows its number and labels
} BasicLine;

typedef LIST(BasicLine) BasicLineList;

typedef LIST(uint32_t) BasicOffsets;

// Machine code that is moved into place when the program starts.
typedef struct {
    Image *bytes;
    Segment kept; // what it uses between BASIC's work area and the ROM-PAC; {0, 0} if nothing
} BasicCarriedCode;

// A zeroed BasicProgram is empty.
typedef struct {
    const char *path;
    BasicLineList lines;
    Buffer text;             // the lines in order, each ended by 00
    BasicOffsets label_uses; // where in `text` the digits of each @name begin, in order
    BasicKeywordIndex keywords;
    BasicLabelList labels;
    const SymbolList *symbols; // of the machine code, or NULL
    SourceMap map;             // the files, and the #include lines
    LIST(Buffer) sources;      // of the included files, and the lines that #picture adds

    size_t longest_source_line;
    bool cut_short; // a limit stopped the reading

    // What the directives set.
    bool verbatim, autorun;
    BasicLink next_link;
    bool lacks_final_link;
    Buffer after;
    Image *surroundings; // #memory and #go, or NULL
    bool sets_variables;
    uint16_t variables_offset;
    BasicCarriedCode code;
} BasicProgram;

static inline uint32_t basic_highest_line_number(const BasicProgram *program) {
    return program->verbatim ? UINT16_MAX : BASIC_LAST_LINE;
}

void basic_program_free(BasicProgram *program);
// Widens the part of memory that is kept from BASIC for the code, so that it holds `range`.
void basic_reserve_for_code(BasicCarriedCode *code, Segment range);
// Likewise for each of the code's own bytes that lies in BASIC's part of memory.
void basic_reserve_code_bytes(BasicCarriedCode *code);
// Likewise for the bytes of `image`, and the room that its source reserves.
void basic_reserve_for_image(BasicCarriedCode *code, const Image *image);

// From 01D5 through the final link.
uint32_t basic_program_size(const BasicProgram *program);
// The index of the line that holds byte `offset` of the text.
size_t basic_line_index_at(const BasicProgram *program, uint32_t offset);
// `start` and `end` point into the line's source.
Location basic_line_range(const BasicProgram *program, const BasicLine *line, const char *start,
                          const char *end);
// Likewise for the word at `at`.
Location basic_line_location(const BasicProgram *program, const BasicLine *line, const char *at);

#endif
