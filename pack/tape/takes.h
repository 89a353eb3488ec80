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
    bool is_picked;     // the options picked a file of a disk, so they pick none here
} TapeTakes;

// Plays the input as `format` and finds its files. False, with a message, if there are none.
bool tape_takes_add(TapeTakes *takes, const PackInput *input, const PackFormat *format);
// Merges copies, and keeps only what the options pick. False, with a message, if that is nothing.
bool tape_takes_settle(Context *context, TapeTakes *takes, const PackOptions *options);
// Appends an image for each file that was first found on `tape`, and reports repairs and damage.
bool tape_takes_images(Context *context, const TapeTakes *takes, const Tape *tape,
                       const PackOptions *options, ImageList *images);
void tape_takes_free(TapeTakes *takes);

// All that could be read of the file.
NEVER_NULL Image *tape_file_image(const TapeFile *file);
// Gives the image all that follows the file, since a program may read on from there.
void tape_file_keep_rest(const TapeFile *file, Image *image);

#endif
