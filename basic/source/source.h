// This room turns source text into a tokenized BasicProgram. Call basic_read_source on a zeroed
// program, and basic_program_free afterwards whether or not it succeeded.
//
// lines.c splits the text and its included files into lines, and hands labels to labels.c and #
// lines to directives.c and pictures.c. pasted.c sees to what a terminal or a printer has added,
// numbering.c numbers the lines, and tokenize.c makes their bytes. Apart from these, detect.c tells
// BASIC from assembly.
#ifndef BASIC_SOURCE_SOURCE_H
#define BASIC_SOURCE_SOURCE_H

#include "basic/compile.h"
#include "basic/program.h"

enum {
    BASIC_INCLUDE_DEPTH_LIMIT = 32,
    BASIC_INCLUDE_COUNT_LIMIT = 1000,
    BASIC_SOURCE_SIZE_LIMIT = 16 * 1024 * 1024, // with all that it includes
};

// `text` is the decoded contents of `path`, and must outlive the program, whose lines point into
// it. False after reporting errors.
bool basic_read_source(Context *context, const char *path, const Buffer *text,
                       const BasicOptions *options, BasicProgram *program);

#endif
