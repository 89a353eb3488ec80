// Reading in two steps, for commands that look at tapes whole or at several together.
#ifndef PACK_READ_H
#define PACK_READ_H

#include "pack/disk/image.h"
#include "pack/tape/takes.h"

// What an input turned out to hold: one of a tape, an image, text or a whole disk.
typedef struct {
    const PackFormat *format; // NULL for text
    const Tape *tape;         // belongs to the takes
    Image *image;
    Buffer text;
    DiskImage *disk;
    char *path_on_disk; // if it is the file that the options pick from a disk, as x.dsk/LIFE.COM
} PackContents;

// A tape or a recording joins `takes`, and nothing is said yet of its damage.
bool pack_open(Context *context, const char *path, const PackOptions *options, TapeTakes *takes,
               PackContents *contents);
// Once the takes are settled, moves the input's files to `images`.
bool pack_collect(Context *context, const PackOptions *options, const TapeTakes *takes,
                  PackContents *contents, ImageList *images);
void pack_contents_free(PackContents *contents);

#endif
