// Texts as the Sorcerer keeps them, and as plain files here. An image holds one from address 0,
// without the mark that ends it.
#ifndef PACK_STORED_TEXT_H
#define PACK_STORED_TEXT_H

#include "pack/input.h"

enum {
    STORED_TEXT_LIMIT = ADDRESS_SPACE - 1, // with its end mark, it fills 256 blocks
    PAC_TEXT_END = 0x03,
    DOCUMENT_END = 0x1A,
    OBJECT_NAME_END = 7, // a record that begins with $ has a name of six characters
};

// It follows the name in a Word Processor header.
#define DOCUMENT_MARK "WPF"

// An object's first record has a name that the Pac never sets, so it may hold any codes. This is
// where that name ends, or 0 if the bytes begin with no such record.
size_t pack_object_name_end(const uint8_t *bytes, size_t count);
// Appends it with LF line ends, and {$8A} for each code that plain text lacks.
void pack_append_plain_text(Buffer *out, const Image *image);
// The reverse, for a source or a Word Processor text. NULL, with a message, if it cannot be one.
Image *pack_store_text(const PackInput *input, ImageKind kind);
// A new image of the text, if `image` is the Word Processor's memory as it was saved; or NULL.
Image *pack_document_in_memory(const Image *image);

#endif
