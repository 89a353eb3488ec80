// The lines of a BASIC program as the machine stores them: a link, a number, the text, and 00.
// Like BASIC after a CLOAD, this goes by each line's closing 00, and asks of a link only whether
// it is 0000, which ends the program.
#ifndef COMMON_STORED_BASIC_H
#define COMMON_STORED_BASIC_H

#include "common/image.h"

enum { STORED_LINE_HEAD = 4, FINAL_LINK_SIZE = 2 };

typedef struct {
    uint32_t address; // of its link
    uint32_t end;     // just past its closing 00: where the next link lies
    uint16_t link;    // as stored; `end` unless it is stale
    uint16_t number;
    const uint8_t *text; // ended by 00
    size_t length;       // without the 00
} StoredLine;

// In all of these `memory` is the address space, and nothing at or past `limit` is read.

// Steps `*line`, at first zeroed, to the next one. False at the final link, or if the next line is
// cut short by `limit`.
bool stored_basic_next_line(const uint8_t *memory, uint32_t limit, StoredLine *line);
// The address just past the final link, or 0 if the lines reach `limit` without one.
uint32_t stored_basic_end(const uint8_t *memory, uint32_t limit);
// True if there is a line and a final link, and each link names the line after it.
bool stored_basic_is_linked(const uint8_t *memory, uint32_t limit);

// The end of the image's segment that holds 01D5, to use as `limit`; 01D5 if there is none.
uint32_t stored_basic_limit(const Image *image);

// The value of a number's four stored bytes. It is exact.
double basic_number_value(const uint8_t *bytes);

#endif
