// The door of basic/: from BASIC source to the program that the machine stores at 01D5. The way
// back is list.h, and evaluate.h works out an expression on a machine's memory.
//
// A BasicProgram (program.h) passes through the rooms source/, check/, transform/ and layout/, each
// of which has a header of its own name. stored/ knows the bytes that the machine holds.
#ifndef BASIC_COMPILE_H
#define BASIC_COMPILE_H

#include "common/image.h"
#include "picture/convert.h"

// A zeroed BasicOptions is the default.
typedef struct {
    bool autorun;      // the Monitor's LOG starts it
    bool crunch;       // drop remarks and spaces, and join lines
    const Image *code; // machine code to carry with it, or NULL
    uint32_t ram_size; // in bytes, for warnings of a program too big; 0 if not known
    bool check;        // the checker's errors are errors, rather than warnings
    const char *const *include_folders; // for #include: see common/files/include.h
    size_t include_folder_count;
    const uint8_t *font;    // a character ROM whose shapes #picture may use, or NULL
    PictureCache *pictures; // if not NULL, it keeps conversions from one build to the next
    uint16_t renumber_first;
    uint16_t renumber_step;  // 0 to keep the numbers
    Buffer *cross_reference; // if not NULL, the table of variables and lines is appended
} BasicOptions;

// True if the decoded `text` reads as BASIC source rather than as assembly.
bool basic_is_source(const Buffer *text);
// Tokenizes `text`, the decoded contents of `path`. Returns NULL after reporting errors.
Image *basic_compile(Context *context, const char *path, const Buffer *text,
                     const BasicOptions *options);
// Likewise for a stored program, which keeps its tape name. Messages point into its listing.
Image *basic_recompile(Context *context, const Image *stored, const BasicOptions *options);

#endif
