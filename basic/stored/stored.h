// This room knows BASIC as the machine holds it, and nothing of sources: keywords.h has the codes
// of the keywords, number.h the four-byte numbers, and variables.h the tables of variables. Lines
// are stepped through by common/stored_basic.h, since pack/ needs that too.
//
// This header is the one way to walk within a line. Start a walk, then move it by bytes or by
// statements:
//
//     BasicWalk walk = basic_walk_line(&line);
//     for (BasicByte byte; basic_walk_byte(&walk, &byte);) { ... byte.keyword ... }
#ifndef BASIC_STORED_STORED_H
#define BASIC_STORED_STORED_H

#include "basic/stored/keywords.h"
#include "common/stored_basic.h"

// A walk never passes the 00 that ends its line.
typedef struct {
    const uint8_t *text;
    uint32_t at;    // the next byte of `text`
    uint32_t limit; // nothing at or past it is read
    BasicTextMode mode;
} BasicWalk;

// `at` must lie in code: outside strings, DATA and remarks.
static inline BasicWalk basic_walk_from(const uint8_t *text, uint32_t at, uint32_t limit) {
    return (BasicWalk){text, at, limit, BASIC_IN_CODE};
}

static inline BasicWalk basic_walk_line(const StoredLine *line) {
    return basic_walk_from(line->text, 0, (uint32_t)line->length);
}

typedef struct {
    uint32_t at;
    uint8_t code;
    uint8_t keyword;    // `code` if it is a keyword here, and not a graphic; else 0
    BasicTextMode mode; // in which it was stored; the walk has the mode that follows it
} BasicByte;

// Takes the next byte. False at the end of the line.
static inline bool basic_walk_byte(BasicWalk *walk, BasicByte *byte) {
    if (walk->at >= walk->limit || !walk->text[walk->at]) {
        return false;
    }
    const uint8_t code = walk->text[walk->at];
    const bool is_keyword = walk->mode == BASIC_IN_CODE && basic_is_keyword(code);
    *byte = (BasicByte){walk->at++, code, is_keyword ? code : 0, walk->mode};
    walk->mode = basic_mode_after(walk->mode, code);
    return true;
}

// Passes over spaces, and returns the byte after them without taking it; 0 at the end of the line.
static inline uint8_t basic_walk_peek(BasicWalk *walk) {
    uint32_t at = walk->at;
    while (at < walk->limit && walk->text[at] == ' ') {
        at++;
    }
    walk->at = at;
    return at < walk->limit ? walk->text[at] : 0;
}

static inline bool basic_walk_at_statement_end(BasicWalk *walk) {
    const uint8_t next = basic_walk_peek(walk);
    return next == ':' || !next;
}

// Takes the digits of a line number, which may have spaces among them. No digits give 0, and a
// number too large for 16 bits gives 65536.
uint32_t basic_walk_line_number(BasicWalk *walk);

// Goes to the colon or the 00 that ends the statement, as LIST would show it. Returns the place of
// the last `keyword` on the way, or BASIC_NO_KEYWORD.
#define BASIC_NO_KEYWORD UINT32_MAX
uint32_t basic_walk_statement(BasicWalk *walk, uint8_t keyword);

// Skips operands as the interpreter does, which heeds only quotes: a REM after a line number hides
// no colon from it. Stops at the statement's end, or at THEN, GOTO or GOSUB, and returns that byte.
// Sets `*ends_literally` if it passes an unclosed string, REM, CLOAD or CSAVE, any of which makes
// the rest of the line plain characters. For speed it ignores the limit, so the line must end in
// 00.
uint8_t basic_walk_operands(BasicWalk *walk, bool *ends_literally);

#endif
