// Finding the files among a tape's bytes, its padding and its noise.
#ifndef PACK_TAPE_SCAN_H
#define PACK_TAPE_SCAN_H

#include "pack/tape/file.h"

// Fewer bytes than this between files, not counting 00, are noise, unless they stand apart.
enum { SHORTEST_TRAILER = 64 };

// Where a file begins.
typedef struct {
    TapeFileKind kind;
    size_t leader;   // the first of the zeros before it
    size_t position; // of its header, its command, its first block or an array's marks
    size_t length;   // of a command
    bool checks;     // a header, a command or a text's first block whose checksum fits
} TapeFileStart;

// The first one whose leader lies at or after `from`, and that begins before `to`.
bool tape_find_file_start(const Tape *tape, size_t from, size_t to, TapeFileStart *file_start);
// Appends the tape's files. False if it holds more than TAPE_FILE_LIMIT.
bool tape_scan(const Tape *tape, TapeFileList *files);

#endif
