// The Development Pac's tapes: a source, and the object that its assembler makes of one.
#ifndef PACK_FORMATS_DEVELOPMENT_PAC_H
#define PACK_FORMATS_DEVELOPMENT_PAC_H

#include "common/image.h"

// A new image of the machine code in an object, at the addresses that it was assembled for. NULL,
// with a message, if a record is bad or the code needs another module.
Image *pack_code_of_object(Context *context, const Image *object);

#endif
