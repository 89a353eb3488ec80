// The first guess at a picture's characters: cells that look alike are gathered, by k-means.
#ifndef PICTURE_GROUPS_H
#define PICTURE_GROUPS_H

#include "picture/tones.h"

// `tones` is a whole number of cells. Each cell that is not `left_out` gets one of `count` groups
// in `groups`, or `count` itself if it is best left blank. Each group gets a shape.
void picture_group_cells(const Tones *tones, const bool *left_out, uint32_t count, uint8_t *groups,
                         CellShape *shapes);

#endif
