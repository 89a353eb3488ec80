// An image is the one thing that the parts hand each other: a program's bytes at their addresses,
// how it starts, what a tape calls it, and what its source said about it.
#ifndef COMMON_IMAGE_H
#define COMMON_IMAGE_H

#include "common/registers.h"
#include "common/sorcerer.h"
#include "common/source_map.h"
#include "common/symbols.h"

enum { TAPE_NAME_LENGTH = 5, DOCUMENT_NAME_LENGTH = 8 };

typedef enum {
    IMAGE_CODE,     // machine code or data; a ROM-PAC if it lies wholly in the slot
    IMAGE_BASIC,    // a BASIC program at 01D5, perhaps with machine code around it
    IMAGE_CPM,      // a CP/M console program at 0100
    IMAGE_SNAPSHOT, // all 64 KB, and `registers`
    IMAGE_BATCH,    // Monitor commands, each ended by 0D, from address 0
    IMAGE_ARRAY,    // the values of a BASIC array, from address 0
    // Texts, from address 0 (pack/stored_text.h):
    IMAGE_PAC_SOURCE, // the Development Pac's source
    IMAGE_PAC_OBJECT, // the records that its assembler writes
    IMAGE_DOCUMENT,   // the Word Processor's
    IMAGE_DATA,       // what BASIC has PRINTed to a tape
} ImageKind;

// A run of bytes with no gap.
typedef struct {
    uint32_t start;
    uint32_t end; // just past the last byte
} Segment;

// What a tape said beyond the program itself, so that a copy says the same.
typedef struct {
    bool processor_technology; // that maker's header, with no second leader
    uint8_t spare[3];          // the header's last bytes
    bool lacks_extra_byte;     // BASIC that came without CSAVE's byte past its end
    uint8_t extra_byte;
    bool bad_blocks[ADDRESS_SPACE / 256]; // kept though damaged, so never given a good checksum
    Buffer trailer;     // what followed the file, for a loader of the program's own
    size_t stray_count; // bytes that followed it, but were taken for noise
    Buffer rest;        // for a run: the whole tape from the file's end on
    uint8_t name_tail[DOCUMENT_NAME_LENGTH - TAPE_NAME_LENGTH]; // of a Word Processor text's name
} TapeDetails;

typedef struct {
    ImageKind kind;
    char *origin;                   // the file that it came from, for messages
    uint8_t name[TAPE_NAME_LENGTH]; // padded with spaces; any codes, so show them with append_code
    bool has_name;                  // it was given, not made from `origin`
    uint8_t type;
    bool has_entry; // a BASIC program has one only if its tape starts itself
    uint16_t entry;
    TapeDetails tape;
    Registers registers;
    SymbolList symbols;
    SymbolList basic_labels; // each "@name", with its line's number
    SourceMap map;
    uint8_t memory[ADDRESS_SPACE];        // 00 where nothing is present
    uint64_t present[ADDRESS_SPACE / 64]; // a bit an address
} Image;

typedef LIST(Image *) ImageList;

// An empty image, named after `origin` in capitals, with the usual tape type for its kind.
NEVER_NULL Image *image_new(ImageKind kind, const char *origin);
// Takes NULL too.
void image_free(Image *image);
// Frees the images too.
void image_list_free(ImageList *images);

// Takes the first five bytes of `name`.
void image_set_name(Image *image, const char *name);
// Takes DOCUMENT_NAME_LENGTH codes, of which only a Word Processor tape holds the last three.
void image_set_long_name(Image *image, const uint8_t *name);
// The bytes must end within the address space.
void image_put(Image *image, uint32_t address, const uint8_t *bytes, size_t count);
void image_remove(Image *image, Segment range);
// A new image with the same header and the bytes in `range`, but no symbols, map, trailer or rest.
NEVER_NULL Image *image_copy(const Image *image, Segment range);

static inline bool image_has(const Image *image, uint16_t address) {
    return image->present[address / 64] >> address % 64 & 1;
}

// Steps `*segment`, at first zeroed, to the next one. False when there are no more.
bool image_next_segment(const Image *image, Segment *segment);
// From the first byte to the last, gaps included; {0, 0} if there are none.
Segment image_extent(const Image *image);
// True for code that lies wholly in the ROM-PAC slot.
bool image_is_rom_pac(const Image *image);

#endif
