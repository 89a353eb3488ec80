// A file as it was found on a tape.
#ifndef PACK_TAPE_FILE_H
#define PACK_TAPE_FILE_H

#include "pack/tape/block.h"
#include "pack/tape/layout.h"

typedef enum {
    TAPE_FILE_PROGRAM,    // a header and its blocks
    TAPE_FILE_HEADERLESS, // blocks whose header is lost
    TAPE_FILE_COMMAND,    // one command of a batch, as one block
    TAPE_FILE_ARRAY,      // counted as one block, though it has no checksum
    TAPE_FILE_PAC_TEXT,   // the Development Pac's blocks
    TAPE_FILE_DOCUMENT,   // the Word Processor's header and blocks
    TAPE_FILE_DATA,       // lines of text, counted as an array is
} TapeFileKind;

typedef struct {
    TapeFileKind kind;
    const Tape *tape;
    size_t start, data_start, end; // positions: past its leader, of its first block, past its last
    size_t next_start;             // of the next file's leader, or the tape's end
    uint8_t header[TAPE_HEADER_SIZE];
    TapeBlock header_block;
    LIST(TapeBlock) blocks;
    Buffer data;        // as long as the header says, with 00 for what is missing
    size_t true_length; // if not 0, the checksums fit this length, not the header's
    Buffer trailer;
    size_t stray_count;  // bytes after it that were taken for noise, though they were heard clearly
    uint32_t copy_count; // that were merged into it
} TapeFile;

typedef LIST(TapeFile) TapeFileList;

// Reads `length` bytes of blocks from `data_start`, and nothing at or past `limit`. After a bad
// block it looks for the later ones on either side of where they should be.
void tape_file_read_blocks(TapeFile *file, size_t length, size_t limit);
// The length of the blocks at `position` if all check and the data then stops; otherwise 0.
size_t tape_measure_blocks(const Tape *tape, size_t position, size_t limit);
bool tape_checksum_fits(const Tape *tape, size_t position, size_t length, size_t limit);

// How many bytes its header has for a name; 0 for a kind that has no header.
size_t tape_file_name_room(const TapeFile *file);
// True for the kinds that have no checksum.
bool tape_file_is_unchecked(const TapeFile *file);
// True if it has a Monitor's header that can be trusted.
bool tape_file_has_header(const TapeFile *file);
bool tape_file_is_whole(const TapeFile *file);
// How many bytes of its data lie before the point where it is cut short.
size_t tape_file_length_held(const TapeFile *file);
void tape_file_free(TapeFile *file);

#endif
