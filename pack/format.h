// The table of formats. Each lives in a file of its own under pack/formats/.
#ifndef PACK_FORMAT_H
#define PACK_FORMAT_H

#include "pack/input.h"

typedef enum {
    MATCH_NONE,
    MATCH_LIKELY, // an extension that names another format outweighs it
    MATCH_SURE,
} PackMatch;

// What a format has room for, besides the bytes.
typedef enum {
    HOLDS_ADDRESS = 1 << 0,
    HOLDS_GAPS = 1 << 1,
    HOLDS_ENTRY = 1 << 2,
    HOLDS_NAME = 1 << 3,
    HOLDS_TAPE = 1 << 4, // several files, each with a type and a trailer
} PackHolds;

#define PACK_KIND(kind) (1U << (kind))
enum { PROGRAM_KINDS = PACK_KIND(IMAGE_CODE) | PACK_KIND(IMAGE_BASIC) | PACK_KIND(IMAGE_CPM) };
enum { PAC_KINDS = PACK_KIND(IMAGE_PAC_SOURCE) | PACK_KIND(IMAGE_PAC_OBJECT) };
enum { TEXT_KINDS = PAC_KINDS | PACK_KIND(IMAGE_DOCUMENT) | PACK_KIND(IMAGE_DATA) };
enum { TAPE_KINDS = PROGRAM_KINDS | TEXT_KINDS | PACK_KIND(IMAGE_BATCH) | PACK_KIND(IMAGE_ARRAY) };
enum { TAPE_HOLDS = HOLDS_ADDRESS | HOLDS_ENTRY | HOLDS_NAME | HOLDS_TAPE };

typedef struct PackFormat PackFormat;
typedef struct Tape Tape;

typedef struct PackOutput {
    Context *context;
    const char *path;
    const PackOptions *options;
    const PackFormat *format;
} PackOutput;

struct PackFormat {
    const char *names;      // for --format, split by spaces; the first is the usual one
    const char *extensions; // likewise; may be empty
    const char *title;      // as in "a ROM-PAC cannot hold ..."
    uint32_t kinds;
    uint32_t holds;
    bool has_fixed_start; // where its bytes lie, or 0 if that makes no difference
    uint16_t fixed_start;
    Segment from_snapshot; // what it takes of a snapshot; if empty, the program in RAM

    PackMatch (*recognize)(const PackInput *input); // NULL if only the extension tells
    // A format has one of the two readers, and one of the two writers, which all report errors.
    Image *(*read)(const PackInput *input);
    bool (*play)(const PackInput *input, Tape *tape);
    bool (*encode)(const PackOutput *output, const Image *image, Buffer *bytes);
    bool (*save)(const PackOutput *output, const ImageList *images);
};

extern const PackFormat tape_format, processor_technology_format, batch_format, array_format,
    audio_format, z80bin_format, snapshot_format, rom_pac_format, chips_format, cpm_format,
    cpm_basic_format, intel_hex_format, entry_script_format, commands_format, raw_format,
    text_format, pac_source_format, pac_object_format, document_tape_format, document_file_format,
    disk_format, picture_format;

// Whether the input is to be read as `picture_format`, which nothing writes.
bool pack_is_picture(const PackInput *input);

// True for a recording, and for a kind of tape that goes to a path with a recording's extension.
bool pack_writes_audio(const PackFormat *format, const char *path);
// The writer of every kind of tape, as bytes or as audio.
bool pack_save_tape(const PackOutput *output, const ImageList *images);

// A new string: the usual name of each.
char *pack_format_names(void);
// By a name or an extension, in any letter case; NULL if there is none.
const PackFormat *pack_format_named(const char *name);
// What --format or else the path's extension asks for, preferring one that holds `kind`; or NULL.
const PackFormat *pack_format_for_output(const char *path, const PackOptions *options,
                                         ImageKind kind);
// NULL for text that may be a source.
const PackFormat *pack_format_of_input(const PackInput *input);
bool pack_has_source_extension(const char *path);
// True if `word` is among the space-separated `words`, in any letter case.
bool pack_word_is_among(const char *word, size_t length, const char *words);

#endif
