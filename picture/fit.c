// Two steps take turns: each character is redrawn to suit all the cells that show it, and then each
// cell takes the character that suits it best. Neither ever adds to the error.
#include "picture/fit.h"

#include "picture/eye.h"
#include "picture/groups.h"

#include <stdlib.h>

enum {
    ROUNDS = 10,
    LAST_LETTER = '~',
    CHOICE_LIMIT = PICTURE_CHARACTER_LIMIT + LAST_LETTER - ' ' + 1,
    KEPT = UINT8_MAX, // in place of a choice, for a cell that came with its code
    // A real machine draws the font's characters otherwise, and more thinly. So one is charged
    // this many sixteenths of the error that leaving it out altogether would make.
    FONT_DOUBT = 3,
    NIBBLES = CELL_DOTS / 4,
};

// A character that a cell may show.
typedef struct {
    PictureCell shown;
    int32_t pulls[CELL_DOTS]; // that its lit dots have within their own cell
    int64_t cost;             // the weights of all their pairs, and any doubt
    uint8_t nibbles[NIBBLES]; // four dots each, as indexes into a table of sums
} Choice;

typedef struct {
    Eye eye;
    uint32_t columns, rows;
    uint32_t count; // of programmable choices. The space follows them, and then the font.
    uint32_t choice_count;
    Choice choices[CHOICE_LIMIT];
    uint8_t chosen[SCREEN_COLUMNS * SCREEN_ROWS];
    int32_t pair_weights[CELL_DOTS][CELL_DOTS]; // within a cell
} Fit;

static void set_choice(Fit *fit, uint32_t index, PictureCell shown) {
    Choice *choice = &fit->choices[index];
    *choice = (Choice){.shown = shown};
    for (uint32_t lit = 0; lit < CELL_DOTS; lit++) {
        for (uint32_t dot = 0; shown.shape & cell_dot(lit) && dot < CELL_DOTS; dot++) {
            choice->pulls[dot] += fit->pair_weights[lit][dot];
        }
    }
    for (uint32_t dot = 0; dot < CELL_DOTS; dot++) {
        choice->cost += shown.shape & cell_dot(dot) ? choice->pulls[dot] : 0;
    }
    choice->cost += shown.code ? choice->cost * FONT_DOUBT / 16 : 0;
    for (uint32_t i = 0; i < NIBBLES; i++) {
        choice->nibbles[i] = (uint8_t)(16 * i + (shown.shape >> 4 * (NIBBLES - 1 - i) & 15));
    }
}

static void show(Fit *fit, uint32_t cell, uint32_t choice) {
    eye_change_cell(&fit->eye, cell, fit->choices[fit->chosen[cell]].shown.shape,
                    fit->choices[choice].shown.shape);
    fit->chosen[cell] = (uint8_t)choice;
}

static int64_t cost_with(const Choice *choice, const int32_t *sums) {
    int64_t pull = 0;
    for (size_t i = 0; i < NIBBLES; i++) {
        pull += sums[choice->nibbles[i]];
    }
    return 2 * pull + choice->cost;
}

static void choose_for_cell(Fit *fit, uint32_t cell) {
    const Choice *present = &fit->choices[fit->chosen[cell]];
    int32_t pulls[CELL_DOTS];
    eye_get_pulls(&fit->eye, cell, pulls);
    // For each four dots, the pull on each pattern of them if the cell were blank.
    int32_t sums[NIBBLES * 16];
    for (size_t i = 0; i < NIBBLES; i++) {
        int32_t *table = sums + 16 * i;
        table[0] = 0;
        for (size_t bit = 1, dot = 4 * i + 3; bit < 16; bit *= 2, dot--) {
            for (size_t lower = 0; lower < bit; lower++) {
                table[bit + lower] = table[lower] + pulls[dot] - present->pulls[dot];
            }
        }
    }
    // Of equal choices the last is taken, which frees a character that repeats another.
    uint32_t best = 0;
    int64_t least = INT64_MAX;
    for (uint32_t i = 0; i < fit->choice_count; i++) {
        const int64_t cost = cost_with(&fit->choices[i], sums);
        if (cost <= least) {
            least = cost;
            best = i;
        }
    }
    show(fit, cell, best);
}

// What redrawing a character does to the error, summed over the cells that show it.
typedef struct {
    int64_t pulls[CELL_DOTS];
    int64_t weights[EYE_SPAN][EYE_SPAN]; // for two of its dots, by how far apart they lie
} Redrawing;

// Counts the cell's neighbours that show the same character, and the cell itself.
static void count_neighbours(const Fit *fit, uint32_t cell, int32_t counts[3][3]) {
    for (uint32_t y = 0; y < 3; y++) {
        for (uint32_t x = 0; x < 3; x++) {
            // A place before the picture wraps round, and so lies past its end.
            const uint32_t column = cell % fit->columns + x - 1;
            const uint32_t row = cell / fit->columns + y - 1;
            counts[y][x] += column < fit->columns && row < fit->rows &&
                            fit->chosen[row * fit->columns + column] == fit->chosen[cell];
        }
    }
}

static Redrawing redrawing_of(const Fit *fit, uint32_t choice) {
    Redrawing redrawing = {0};
    int32_t counts[3][3] = {0};
    for (uint32_t cell = 0; cell < fit->columns * fit->rows; cell++) {
        if (fit->chosen[cell] == choice) {
            int32_t pulls[CELL_DOTS];
            eye_get_pulls(&fit->eye, cell, pulls);
            for (size_t dot = 0; dot < CELL_DOTS; dot++) {
                redrawing.pulls[dot] += pulls[dot];
            }
            count_neighbours(fit, cell, counts);
        }
    }
    for (int32_t i = 0; i < 9; i++) {
        const int64_t count = counts[i / 3][i % 3];
        for (int32_t y = 0; count && y < EYE_SPAN; y++) {
            for (int32_t x = 0; x < EYE_SPAN; x++) {
                redrawing.weights[y][x] +=
                    count * eye_weight(&fit->eye, x - EYE_REACH + (i % 3 - 1) * CELL_SIDE,
                                       y - EYE_REACH + (i / 3 - 1) * CELL_SIDE);
            }
        }
    }
    return redrawing;
}

static int64_t weight_between(const Redrawing *redrawing, uint32_t from, uint32_t to) {
    return redrawing->weights[EYE_REACH + to / CELL_SIDE - from / CELL_SIDE]
                             [EYE_REACH + to % CELL_SIDE - from % CELL_SIDE];
}

// The dots to flip that lessen the error most: one, or a lit one and a dark one. 0 if none do.
static CellShape best_move(const Redrawing *redrawing, CellShape shape) {
    const int64_t own = weight_between(redrawing, 0, 0);
    int64_t alone[CELL_DOTS];
    int64_t least = 0;
    CellShape move = 0;
    for (uint32_t dot = 0; dot < CELL_DOTS; dot++) {
        alone[dot] = own + (shape & cell_dot(dot) ? -2 : 2) * redrawing->pulls[dot];
        if (alone[dot] < least) {
            least = alone[dot];
            move = cell_dot(dot);
        }
    }
    for (CellShape lits = shape; lits; lits &= lits - 1) {
        const uint32_t lit = CELL_DOTS - 1 - (uint32_t)__builtin_ctzll(lits);
        for (CellShape darks = ~shape; darks; darks &= darks - 1) {
            const uint32_t dark = CELL_DOTS - 1 - (uint32_t)__builtin_ctzll(darks);
            const int64_t both =
                alone[lit] + alone[dark] - 2 * weight_between(redrawing, lit, dark);
            if (both < least) {
                least = both;
                move = cell_dot(lit) | cell_dot(dark);
            }
        }
    }
    return move;
}

static void redraw(Fit *fit, uint32_t choice) {
    Redrawing redrawing = redrawing_of(fit, choice);
    const CellShape before = fit->choices[choice].shown.shape;
    CellShape shape = before;
    for (CellShape move; (move = best_move(&redrawing, shape));) {
        shape ^= move;
        for (uint32_t flipped = 0; flipped < CELL_DOTS; flipped++) {
            const int64_t sign = shape & cell_dot(flipped) ? 1 : -1;
            for (uint32_t dot = 0; move & cell_dot(flipped) && dot < CELL_DOTS; dot++) {
                redrawing.pulls[dot] += sign * weight_between(&redrawing, flipped, dot);
            }
        }
    }
    if (shape == before) {
        return;
    }
    for (uint32_t cell = 0; cell < fit->columns * fit->rows; cell++) {
        if (fit->chosen[cell] == choice) {
            eye_change_cell(&fit->eye, cell, before, shape);
        }
    }
    set_choice(fit, choice, (PictureCell){shape});
}

// A character that no cell shows goes to the worst of the cells that share one.
static void employ_if_idle(Fit *fit, uint32_t choice) {
    const uint32_t cell_count = fit->columns * fit->rows;
    uint32_t users[KEPT + 1] = {0};
    for (uint32_t cell = 0; cell < cell_count; cell++) {
        users[fit->chosen[cell]]++;
    }
    uint32_t worst = cell_count;
    int64_t most = 0;
    for (uint32_t cell = 0; !users[choice] && cell < cell_count; cell++) {
        const uint32_t present = fit->chosen[cell];
        if (present != KEPT && (present >= fit->count || users[present] > 1)) {
            const int64_t error =
                eye_cell_error(&fit->eye, cell, fit->choices[present].shown.shape);
            worst = error > most ? cell : worst;
            most = error > most ? error : most;
        }
    }
    if (worst < cell_count) {
        set_choice(fit, choice, (PictureCell){fit->choices[fit->chosen[worst]].shown.shape});
        show(fit, worst, choice);
    }
}

static void make_first_guess(Fit *fit, const uint8_t *font, const PictureCell *cells) {
    const uint32_t cell_count = fit->columns * fit->rows;
    bool is_kept[COUNT_OF(fit->chosen)] = {0};
    for (uint32_t cell = 0; cell < cell_count; cell++) {
        is_kept[cell] = cells[cell].code != 0;
    }
    CellShape shapes[PICTURE_CHARACTER_LIMIT];
    picture_group_cells(fit->eye.tones, is_kept, fit->count, fit->chosen, shapes);
    for (uint32_t i = 0; i < fit->count; i++) {
        set_choice(fit, fit->choice_count++, (PictureCell){shapes[i]});
    }
    set_choice(fit, fit->choice_count++, (PictureCell){0, ' '});
    for (uint32_t code = ' ' + 1; font && code <= LAST_LETTER; code++) {
        set_choice(fit, fit->choice_count++,
                   (PictureCell){cell_of_font(font, code), (uint8_t)code});
    }
    for (uint32_t cell = 0; cell < cell_count; cell++) {
        const PictureCell shown =
            is_kept[cell] ? cells[cell] : fit->choices[fit->chosen[cell]].shown;
        fit->chosen[cell] = is_kept[cell] ? KEPT : fit->chosen[cell];
        eye_change_cell(&fit->eye, cell, 0, shown.shape);
    }
}

uint32_t picture_fit(const Tones *tones, uint32_t count, const uint8_t *font, PictureCell *cells) {
    Fit *fit = allocate(1, sizeof *fit);
    fit->columns = tones->width / CELL_SIDE;
    fit->rows = tones->height / CELL_SIDE;
    fit->count = count;
    const uint32_t cell_count = fit->columns * fit->rows;
    eye_open(&fit->eye, tones);
    for (int32_t from = 0; from < CELL_DOTS; from++) {
        for (int32_t to = 0; to < CELL_DOTS; to++) {
            fit->pair_weights[from][to] = eye_weight(&fit->eye, to % CELL_SIDE - from % CELL_SIDE,
                                                     to / CELL_SIDE - from / CELL_SIDE);
        }
    }
    make_first_guess(fit, font, cells);
    for (uint32_t round = 0; round < ROUNDS; round++) {
        for (uint32_t choice = 0; choice < count; choice++) {
            employ_if_idle(fit, choice);
            redraw(fit, choice);
        }
        for (uint32_t cell = 0; cell < cell_count; cell++) {
            if (fit->chosen[cell] != KEPT) {
                choose_for_cell(fit, cell);
            }
        }
    }
    int64_t sum = 0;
    for (uint32_t cell = 0; cell < cell_count; cell++) {
        if (fit->chosen[cell] != KEPT) {
            cells[cell] = fit->choices[fit->chosen[cell]].shown;
        }
        sum += eye_cell_error(&fit->eye, cell, cells[cell].shape);
    }
    const uint32_t error = eye_error_in_thousandths(&fit->eye, sum);
    eye_close(&fit->eye);
    free(fit);
    return error;
}
