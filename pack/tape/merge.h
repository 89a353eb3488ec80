// Making one best copy of a file that was saved, or played, more than once.
#ifndef PACK_TAPE_MERGE_H
#define PACK_TAPE_MERGE_H

#include "pack/tape/file.h"

// Copies past this many still give their good blocks, but are not weighed for a repair.
enum { WEIGHED_COPY_LIMIT = 16 };

// Leaves each file once, where its first copy was.
void tape_merge_copies(TapeFileList *files);

#endif
