// A take is one playing of a tape. Takes are read together, so that copies of a file on any of them
// can be merged: add each take, settle them once, and then ask for their images.
#ifndef PACK_TAPE_TAKES_H
#define PACK_TAPE_TAKES_H

#include "pack/tape/file.h"

enum { TAKES_FILE_LIMIT = 4 * TAPE_FILE_LIMIT };

// A zeroed Takes is empty.
typedef struct {
    LIST(Tape *) tapes;
    TapeFileList files; // in the order found
} Takes;

// Plays the input as `format` and finds its files. False, with a message, if there are none.
bool takes_add(Takes *takes, const PackInput *input, const PackFormat *format);
// Merges copies, and keeps only what the options pick. False, with a message, if that is nothing.
bool takes_settle(Context *context, Takes *takes, const PackOptions *options);
// Appends an image for each file that was first found on `tape`, and reports repairs and damage.
bool takes_images(Context *context, const Takes *takes, const Tape *tape,
                  const PackOptions *options, ImageList *images);
void takes_free(Takes *takes);

// All that could be read of the file.
NEVER_NULL Image *tape_file_image(const TapeFile *file);

#endif
