// How wrong some dots look. The eye blurs them, so the error is the sum of the squares of the
// blurred difference between the dots and the tones that they stand for.
//
// That sum has a term for each pair of dots that lie near each other: the product of their two
// differences and a weight. The Eye keeps each dot's pull, which is the weighted sum of the
// differences around it. So the effect of a change is known without blurring anything again:
// lighting some dots adds twice their pulls, and the weights of all their pairs.
#ifndef PICTURE_EYE_H
#define PICTURE_EYE_H

#include "picture/tones.h"

enum {
    // Dots further apart have no weight. It is less than a cell, so only neighbours interact.
    EYE_REACH = CELL_SIDE - 1,
    EYE_SPAN = 2 * EYE_REACH + 1,
    EYE_ROW = 16, // EYE_SPAN, made up to a whole number of vectors
};

typedef struct {
    int32_t weights[EYE_SPAN][EYE_ROW];
    const Tones *tones;
    size_t stride;
    int32_t *pulls; // with a margin of a cell all round
} Eye;

// With every dot dark. `tones` is a whole number of cells, and must outlive the Eye.
void eye_open(Eye *eye, const Tones *tones);
void eye_close(Eye *eye);

// For two lit dots that lie so far apart.
static inline int32_t eye_weight(const Eye *eye, int32_t across, int32_t down) {
    return across < -EYE_REACH || across > EYE_REACH || down < -EYE_REACH || down > EYE_REACH
               ? 0
               : eye->weights[down + EYE_REACH][across + EYE_REACH];
}

// Cells are numbered row by row.
void eye_get_pulls(const Eye *eye, uint32_t cell, int32_t pulls[CELL_DOTS]);
void eye_change_cell(Eye *eye, uint32_t cell, CellShape from, CellShape to);
// The cell's share of the blurred error, while it shows `shape`.
int64_t eye_cell_error(const Eye *eye, uint32_t cell, CellShape shape);
// From the sum of those shares: the root of the mean square, in thousandths of a lit dot's tone.
uint32_t eye_error_in_thousandths(const Eye *eye, int64_t sum);

#endif
