#include "picture/groups.h"

#include <stdlib.h>

enum { TRIALS = 4, ROUNDS = 4 };

// A cell's tones, or a blurred copy of them.
typedef struct {
    int16_t dots[CELL_DOTS];
} Look;

typedef struct {
    uint32_t cell;
    Look sharp, blurred;
    uint32_t group;
    uint32_t distance; // from its group's centre
} Member;

typedef struct {
    Member *members;
    uint32_t member_count;
    uint32_t count;
    Look centres[PICTURE_CHARACTER_LIMIT + 1]; // the one after `count` stays blank
    uint64_t random;
} Grouping;

// `step` is 1 to blur along the rows, and CELL_SIDE along the columns.
static Look blurred(const Look *look, uint32_t step) {
    Look out;
    for (uint32_t dot = 0; dot < CELL_DOTS; dot++) {
        const uint32_t place = dot / step % CELL_SIDE;
        const int32_t before = look->dots[place > 0 ? dot - step : dot];
        const int32_t after = look->dots[place < CELL_SIDE - 1 ? dot + step : dot];
        out.dots[dot] = (int16_t)((before + 2 * look->dots[dot] + after + 2) / 4);
    }
    return out;
}

static Member member_of(const Tones *tones, uint32_t cell) {
    const size_t columns = tones->width / CELL_SIDE;
    const uint8_t *corner =
        tones->values + (cell / columns * tones->width + cell % columns) * CELL_SIDE;
    Member member = {.cell = cell, .distance = UINT32_MAX};
    for (size_t dot = 0; dot < CELL_DOTS; dot++) {
        member.sharp.dots[dot] = corner[dot / CELL_SIDE * tones->width + dot % CELL_SIDE];
    }
    member.blurred = blurred(&member.sharp, CELL_SIDE);
    member.blurred = blurred(&member.blurred, 1);
    member.blurred = blurred(&member.blurred, 1);
    return member;
}

static uint32_t distance_between(const Look *left, const Look *right) {
    int32_t sum = 0;
    for (size_t dot = 0; dot < CELL_DOTS; dot++) {
        const int16_t difference = (int16_t)(left->dots[dot] - right->dots[dot]);
        sum += difference * difference;
    }
    return (uint32_t)sum;
}

// Each member goes over to the group if that is nearer than its own.
static void offer_group(Grouping *grouping, uint32_t group) {
    for (uint32_t i = 0; i < grouping->member_count; i++) {
        Member *member = &grouping->members[i];
        const uint32_t distance = distance_between(&member->blurred, &grouping->centres[group]);
        if (distance < member->distance) {
            member->distance = distance;
            member->group = group;
        }
    }
}

// The worse a member is served, the likelier it is. NULL if all are served exactly.
static const Member *draw_member(Grouping *grouping) {
    uint64_t total = 0;
    for (uint32_t i = 0; i < grouping->member_count; i++) {
        total += grouping->members[i].distance;
    }
    if (!total) {
        return NULL;
    }
    grouping->random = grouping->random * UINT64_C(6364136223846793005) + 1;
    const Member *member = grouping->members;
    for (uint64_t left = (grouping->random >> 16) % total; left >= member->distance; member++) {
        left -= member->distance;
    }
    return member;
}

static uint64_t gain_from(const Grouping *grouping, const Look *centre) {
    uint64_t gain = 0;
    for (uint32_t i = 0; i < grouping->member_count; i++) {
        const Member *member = &grouping->members[i];
        const uint32_t distance = distance_between(&member->blurred, centre);
        gain += distance < member->distance ? member->distance - distance : 0;
    }
    return gain;
}

static void found_group(Grouping *grouping, uint32_t group) {
    uint64_t best = 0;
    for (uint32_t trial = 0; trial < TRIALS; trial++) {
        const Member *member = draw_member(grouping);
        const uint64_t gain = member ? gain_from(grouping, &member->blurred) : 0;
        if (gain > best) {
            best = gain;
            grouping->centres[group] = member->blurred;
        }
    }
    offer_group(grouping, group);
}

static Look mean_of(const Grouping *grouping, uint32_t group, bool is_sharp) {
    int32_t sums[CELL_DOTS] = {0};
    int32_t count = 0;
    for (uint32_t i = 0; i < grouping->member_count; i++) {
        const Member *member = &grouping->members[i];
        if (member->group == group) {
            const Look *look = is_sharp ? &member->sharp : &member->blurred;
            for (size_t dot = 0; dot < CELL_DOTS; dot++) {
                sums[dot] += look->dots[dot];
            }
            count++;
        }
    }
    Look mean = {0};
    for (size_t dot = 0; count && dot < CELL_DOTS; dot++) {
        mean.dots[dot] = (int16_t)((sums[dot] + count / 2) / count);
    }
    return mean;
}

static void regroup(Grouping *grouping) {
    for (uint32_t group = 0; group < grouping->count; group++) {
        grouping->centres[group] = mean_of(grouping, group, false);
    }
    for (uint32_t i = 0; i < grouping->member_count; i++) {
        grouping->members[i].distance = UINT32_MAX;
    }
    for (uint32_t group = grouping->count + 1; group-- > 0;) {
        offer_group(grouping, group);
    }
}

// An ordered dither, whose patterns join up from cell to cell.
static CellShape dithered(const Look *look) {
    CellShape shape = 0;
    for (uint32_t dot = 0; dot < CELL_DOTS; dot++) {
        const uint32_t x = dot % CELL_SIDE;
        const uint32_t y = dot / CELL_SIDE;
        uint32_t rank = 0;
        for (uint32_t bit = 0; bit < 3; bit++) {
            rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
        }
        const bool is_lit = 2U * CELL_DOTS * (uint32_t)look->dots[dot] > (2 * rank + 1) * TONE_LIT;
        shape |= is_lit ? cell_dot(dot) : 0;
    }
    return shape;
}

void picture_group_cells(const Tones *tones, const bool *left_out, uint32_t count, uint8_t *groups,
                         CellShape *shapes) {
    const uint32_t cell_count = tones->width * tones->height / CELL_DOTS;
    Grouping grouping = {.members = allocate(cell_count, sizeof(Member)), .count = count};
    for (uint32_t cell = 0; cell < cell_count; cell++) {
        if (!left_out[cell]) {
            grouping.members[grouping.member_count++] = member_of(tones, cell);
        }
    }
    offer_group(&grouping, count);
    for (uint32_t group = 0; group < count; group++) {
        found_group(&grouping, group);
    }
    for (uint32_t round = 0; round < ROUNDS; round++) {
        regroup(&grouping);
    }
    for (uint32_t group = 0; group < count; group++) {
        const Look mean = mean_of(&grouping, group, true);
        shapes[group] = dithered(&mean);
    }
    for (uint32_t i = 0; i < grouping.member_count; i++) {
        groups[grouping.members[i].cell] = (uint8_t)grouping.members[i].group;
    }
    free(grouping.members);
}
