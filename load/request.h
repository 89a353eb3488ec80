// A request says what to build. The command line, a test script's `program` line and an editor
// each fill one in, and load/load.h answers it. A zeroed request has every default.
#ifndef LOAD_REQUEST_H
#define LOAD_REQUEST_H

#include "asm/assembler.h"
#include "load/needs.h"
#include "pack/pack.h"

// What a person may write for these fields, in the form of common/text/choices.h.
#define LOAD_DIALECT_CHOICES ASM_DIALECT_CHOICES
#define LOAD_RAM_CHOICES "8|16|32|48|56"

typedef LIST(const char *) LoadStrings;

typedef struct {
    bool is_given;
    uint16_t address;
} LoadAddress;

// The paths of ROMs to use. NULL or "" leaves the built-in one.
typedef struct {
    const char *monitor, *chargen, *boot;
    const char *pac;     // "none" empties the slot
    bool pac_was_chosen; // if not, `pac` is only the BASIC to use when a program needs one
} LoadRomPaths;

// It owns its lists, but only borrows the strings.
typedef struct {
    LoadStrings paths; // sources, or files in any format

    // For sources:
    LoadStrings include_folders;
    LoadStrings definitions; // NAME or NAME=VALUE
    AsmDialect dialect;
    bool omits_symbols; // as nothing will ask for them
    bool link;          // all paths but a .bas are the modules of one program

    // For BASIC, whether source or stored:
    const char *with; // the path of machine code to carry, or NULL
    bool autorun, crunch;
    bool check; // the checker's errors fail the build
    uint16_t renumber_first;
    uint16_t renumber_step;  // 0 keeps the numbers
    Buffer *cross_reference; // if not NULL, receives one

    // For any input:
    LoadStrings symbol_files;
    LoadAddress load;       // where the bytes go, and the origin of a source with no ORG
    LoadAddress go;         // where the program starts
    const char *file;       // the one file to take from a tape, by name or number; NULL for all
    bool keep_bad;          // take what can be read of a damaged file
    PackProgress *progress; // told how far the reading of audio has come; may be NULL

    // Where the program is going, if that is known. Some formats fix its address.
    const char *output;
    const char *format; // NULL follows the extension of `output`
    bool compress;      // machine code is to unpack itself

    // The machine that it is for:
    uint32_t ram_size; // in bytes; 0 if not known
    LoadRomPaths roms;
    LoadStrings disks;            // images or folders, for the drives from A on
    const char *protected_drives; // their letters, or NULL
    LoadAddress disk_base;
    bool writes_disks; // what the machine writes is to be kept
    LoadStrings words; // a CP/M program's command tail

    Needs *met; // if not NULL, gathers what the build meets of the options' needs
} LoadRequest;

// A copy with lists of its own.
LoadRequest load_request_copy(const LoadRequest *request);
void load_request_free(LoadRequest *request);

// `name` is one of LOAD_DIALECT_CHOICES.
AsmDialect load_dialect_named(const char *name);
// The request's part in reading and writing packed files.
PackOptions load_pack_options(const LoadRequest *request);

#endif
