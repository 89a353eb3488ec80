// The assembler: Z80 source to an image.
#ifndef ASM_ASSEMBLER_H
#define ASM_ASSEMBLER_H

#include "common/image.h"

typedef enum { DIALECT_ZILOG, DIALECT_DEVPAC, DIALECT_INTEL } Dialect;

// A zeroed AsmOptions is the default.
typedef struct {
    const char *const *include_folders;
    size_t include_folder_count;
    const char *const *definitions; // NAME or NAME=VALUE
    size_t definition_count;
    Dialect dialect;
    uint16_t origin;              // of what comes before any ORG
    const char *standard_include; // the text of sorcerer.inc, for when no folder has that file
    Buffer *listing;              // if not NULL, receives the listing
} AsmOptions;

// Assembles `text`, the decoded contents of `path`. Returns NULL after reporting errors. The image
// is empty if the source writes no bytes.
Image *assemble_text(Context *context, const char *path, const Buffer *text,
                     const AsmOptions *options);
// Reads, decodes and assembles a file.
Image *assemble_file(Context *context, const char *path, const AsmOptions *options);

#endif
