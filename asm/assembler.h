// The assembler: Z80 source to an image. This header is all that a caller needs.
//
//     Image *image = asm_assemble_file(&context, "game.asm", &(AsmOptions){0});
//
// Every file is read through the context's provider, and every message goes to its sink. A source
// with errors gives no image, but an editor can still ask for its outline and its names. state.h
// says how an assembly works, and each subfolder's header says what is done there.
//
// In a line that a macro or a DEFINE has changed, a message's columns count in the changed text,
// which is the text that its excerpt shows.
#ifndef ASM_ASSEMBLER_H
#define ASM_ASSEMBLER_H

#include "common/image.h"
#include "common/name_index.h"
#include "picture/convert.h"

// The first three are ways of reading any source. Each of the rest is one other assembler.
typedef enum {
    ASM_DIALECT_ZILOG,
    ASM_DIALECT_DEVPAC,
    ASM_DIALECT_INTEL,
    ASM_DIALECT_M80,
    ASM_DIALECT_MAC,
    ASM_DIALECT_TASM,
    ASM_DIALECT_SJASMPLUS,
    ASM_DIALECT_ZMAC,
    ASM_DIALECT_Z80ASM,
    ASM_DIALECT_Z88DK,
    ASM_DIALECT_SDAS,
    ASM_DIALECT_GAS,
    ASM_DIALECT_PASMO,
    ASM_DIALECT_COUNT
} AsmDialect;

#define ASM_DIALECT_CHOICES                                                                        \
    "zilog|devpac|intel|m80|mac|tasm|sjasmplus|zmac|z80asm|z88dk|sdas|gas|pasmo"

// In any letter case. ASM_DIALECT_COUNT if there is none of that name.
AsmDialect asm_dialect_named(const char *name, size_t length);

typedef struct {
    uint32_t file; // index into the outline's `map.files`
    uint32_t line;
    bool has_value; // false if an error kept the symbol's value from being worked out
    uint32_t name;  // index into the options' `names`, or NO_NAME if none are wanted
} AsmSymbolSource;

// What a source defines, and where its lines lie in memory. It holds no image, so nothing can be
// written or run from it. A line in error may take no room, and later addresses are then too low.
// An assembly that stops early, at a limit or after too many errors, outlines only what it read.
typedef struct {
    SymbolList symbols;
    LIST(AsmSymbolSource) sources; // where each of `symbols` is first defined, in the same order
    SourceMap map;
    Buffer fingerprint; // all of memory, and then all else in which two images could differ
    bool is_cut_short;  // some of the text went unread
} AsmOutline;

// Leaves the outline empty.
void asm_outline_free(AsmOutline *outline);

// The names that the library's two texts have in messages and source maps.
#define ASM_LIBRARY_INCLUDE "library.inc"
#define ASM_LIBRARY_SOURCE "sorc-library.asm"
enum { ASM_LIBRARY_VARIABLES = 0xF060, ASM_LIBRARY_VARIABLES_END = 0xF080 }; // as in library.inc

// The routine library. A module that includes library.inc may name its routines, and those that no
// module defines are added to the program.
typedef struct {
    const char *include, *source; // their texts; both NULL if there is no library
    bool needs_no_include;        // every module may name the routines
    const char *const *wanted;    // routines to add though no module names them; others are ignored
    size_t wanted_count;
} AsmLibrary;

// A zeroed AsmOptions is the default.
typedef struct {
    const char *const *include_folders;
    size_t include_folder_count;
    const char *const *definitions; // NAME or NAME=VALUE
    size_t definition_count;
    AsmDialect dialect;
    uint16_t origin;              // of what comes before any ORG
    const char *standard_include; // the text of sorcerer.inc, for when no folder has that file
    AsmLibrary library;
    const uint8_t *font;    // a character ROM whose shapes PICTURE may use, or NULL
    PictureCache *pictures; // if not NULL, it keeps conversions from one build to the next
    bool omits_symbols;     // from the image, for a caller that wants only its bytes
    Buffer *listing;        // if not NULL, receives the listing
    AsmOutline *outline;    // if not NULL, an empty outline that is filled in despite any errors
    NameIndex *names;       // if not NULL, receives every name and where it is written, likewise
    bool lacks_modules;     // so an external name that no module makes public is no error
    bool is_hurried;      // after errors, it does not look for a dialect that would take the source
    uint32_t trial_steps; // if not 0, this is a trial of a dialect, and may take so much work
} AsmOptions;

// Assembles `text`, the decoded contents of `path`. Returns NULL after reporting errors. The image
// is empty if the source writes no bytes.
Image *asm_assemble_text(Context *context, const char *path, const Buffer *text,
                         const AsmOptions *options);
// Likewise, but first reads and decodes the file, or the unsaved text that stands in for it.
Image *asm_assemble_file(Context *context, const char *path, const AsmOptions *options);

enum { ASM_MODULE_LIMIT = 500 };

typedef struct {
    const char *path;
    const Buffer *text; // decoded; NULL to have the file read
} AsmSource;

// Assembles one or more sources as one program, named after the first. Each has its own symbols and
// macros, and shares what it makes PUBLIC. Sections of one name are joined, in the sources' order.
Image *asm_assemble_modules(Context *context, const AsmSource *sources, size_t count,
                            const AsmOptions *options);

// Text files that tell other tools about an assembly.

// One EQU line for each symbol, as source that can be included.
void asm_append_symbol_file(Buffer *out, const SymbolList *symbols);

enum { ASM_SYMBOL_FILE_LIMIT = 65536 };
// Appends the symbols in `text`, a decoded symbol file of ours, sjasmplus's, z88dk's or SDCC's.
// Each is taken for a label unless the file shows otherwise. False after reporting an error.
bool asm_read_symbol_file(Context *context, const char *path, const char *text,
                          SymbolList *symbols);

// A make rule for `target` on every file that the context has read, and an empty rule for each
// but the first, so that make goes on when one is deleted. False, with a message, if make has no
// way to spell one of the names.
bool asm_append_dependencies(Buffer *out, Context *context, const char *target);

#endif
