// Texts on a tape: the Development Pac's, the Word Processor's, and what BASIC PRINTs to the UART.
// Both cartridges stop the motor between blocks, so each block has a leader of its own. Neither
// gives a length: a mark ends the text, and stale bytes fill the last block.
#ifndef PACK_TAPE_TEXT_FILE_H
#define PACK_TAPE_TEXT_FILE_H

#include "pack/tape/scan.h"

// True for a printing character, a tab, CR or LF.
bool tape_code_is_plain(uint8_t code);
// True, having set its kind, if a cartridge's file begins at `file_start->position`.
bool tape_text_starts(const Tape *tape, bool after_leader, TapeFileStart *file_start);
void tape_text_read(TapeFile *file);
// True if the bytes hold more characters in a row than noise would: what is left of a lost block.
bool tape_has_text_remnant(const Tape *tape, size_t start, size_t end);
// True, having made one file of it, if the whole tape is lines of text with no leader.
bool tape_text_read_data(const Tape *tape, TapeFile *file);

static inline bool tape_file_is_from_cartridge(const TapeFile *file) {
    return file->kind == TAPE_FILE_PAC_TEXT || file->kind == TAPE_FILE_DOCUMENT;
}

// True if a cartridge's text has its end mark.
bool tape_text_is_closed(const TapeFile *file);
ImageKind tape_text_kind(const TapeFile *file);
NEVER_NULL Image *tape_text_image(const TapeFile *file);

#endif
