// The checksum is a plain sum, and two wrong bits cancel in it about one time in thirty, so that it
// fits proves little. Instead every reading of a block is given a probability from the margins of
// its bytes, and the readings that fit the checksum are summed exactly, one running total at a
// time. The likeliest is taken only if it outweighs all its rivals together.
#include "pack/tape/block.h"

#include "pack/tape/layout.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { VALUES = 256 };
// In units of a margin: the cost of doubting a byte of a .tape file, and of a value not worth
// trying.
enum { FILE_BYTE_COST = 16 * MARGIN_PER_NAT, HOPELESS_COST = 18 * MARGIN_PER_NAT };

// How likely the rivals may be, for a block as it was read and for one that was changed.
static const double rival_limit_as_read = 0.005;
static const double rival_limit_repaired = 0.0004;
// A repair must have been this likely before the checksum was consulted. That is more than 1 in
// 256, so the checksum never fills in a byte that was not heard at all.
static const double least_repair_odds = 1.0 / 200;

typedef struct {
    uint8_t value;
    float probability;
} Candidate;

typedef struct {
    Candidate items[VALUES]; // the likeliest first
    size_t count;
} Candidates;

TapeBlock tape_block_at(const Tape *tape, size_t position, size_t length, size_t limit) {
    const size_t left = limit > position ? limit - position : 0;
    return (TapeBlock){.tape = tape,
                       .position = position,
                       .length = (uint16_t)length,
                       .held = (uint16_t)(left > length ? length + 1 : left)};
}

static size_t position_of(const TapeBlock *block, size_t index) {
    return tape_position_after_slip(block->position + index,
                                    index >= block->split ? block->slip : 0);
}

static uint8_t value_of(const TapeBlock *block, size_t index) {
    return index < block->held ? block->tape->bytes.bytes[position_of(block, index)] : 0;
}

static uint32_t decision_count(const ByteEvidence *evidence) {
    return evidence->flags & HEARD_SLOW ? 8 : MARGIN_COUNT;
}

static uint32_t least_margin(const TapeBlock *block, size_t index) {
    if (index >= block->held || !block->tape->evidence.count) {
        return index < block->held ? SURE_MARGIN : 0;
    }
    const ByteEvidence *evidence = &block->tape->evidence.items[position_of(block, index)];
    uint32_t least = SURE_MARGIN;
    for (uint32_t i = 0; i < decision_count(evidence); i++) {
        least = evidence->margins[i] < least ? evidence->margins[i] : least;
    }
    return least;
}

static void add_heard_costs(const ByteEvidence *evidence, uint8_t value, uint32_t *costs) {
    uint16_t turned[2 * VALUES] = {0}; // for each set of decisions, the cost of turning them all
    for (uint32_t i = 0; i < decision_count(evidence); i++) {
        for (uint32_t set = 0; set < 1U << i; set++) {
            turned[set | 1U << i] = (uint16_t)(turned[set] + evidence->margins[i]);
        }
    }
    for (uint32_t set = 0; set < VALUES; set++) {
        if (evidence->flags & HEARD_SLOW) {
            costs[value ^ set] += turned[set];
        } else {
            // Turning all the other edges instead gives the same byte.
            const uint16_t others = turned[set ^ (2 * VALUES - 1)];
            costs[value ^ set ^ set >> 1] += turned[set] < others ? turned[set] : others;
        }
    }
}

static void add_costs(const TapeBlock *block, size_t index, uint32_t *costs) {
    const uint8_t value = value_of(block, index);
    if (index >= block->held) {
        return;
    }
    if (block->tape->evidence.count) {
        add_heard_costs(&block->tape->evidence.items[position_of(block, index)], value, costs);
        return;
    }
    for (uint32_t other = 0; other < VALUES; other++) {
        costs[other] += other == value ? 0 : FILE_BYTE_COST;
    }
}

static void find_candidates(const TapeBlock *copies, size_t count, size_t index,
                            Candidates *found) {
    uint8_t best = value_of(&copies[0], index);
    bool sure = true;
    for (size_t i = 0; i < count; i++) {
        sure &=
            value_of(&copies[i], index) == best && least_margin(&copies[i], index) > HOPELESS_COST;
    }
    found->count = 1;
    found->items[0] = (Candidate){best, 1};
    if (sure) {
        return;
    }
    uint32_t costs[VALUES] = {0};
    for (size_t i = 0; i < count; i++) {
        // A copy that is sure of a byte may still have cut it from the wrong bits.
        const uint32_t ceiling = count > 1 ? FILE_BYTE_COST : UINT32_MAX;
        uint32_t own[VALUES] = {0};
        add_costs(&copies[i], index, own);
        for (uint32_t value = 0; value < VALUES; value++) {
            costs[value] += own[value] < ceiling ? own[value] : ceiling;
        }
    }
    for (uint32_t value = 0; value < VALUES; value++) {
        best = costs[value] < costs[best] ? (uint8_t)value : best;
    }
    found->items[0].value = best;
    float total = 1;
    for (uint32_t value = 0; value < VALUES; value++) {
        const uint32_t cost = costs[value] - costs[best];
        if (value != best && cost < (count > 1 ? FILE_BYTE_COST : HOPELESS_COST)) {
            const float odds = expf(-(float)cost / MARGIN_PER_NAT);
            found->items[found->count++] = (Candidate){(uint8_t)value, odds};
            total += odds;
        }
    }
    for (size_t i = 0; i < found->count; i++) {
        found->items[i].probability /= total;
    }
}

// For each amount that the choices so far add to the sum of the likeliest bytes.
typedef struct {
    float total[VALUES];
    float best[VALUES];
} Sums;

// `choices` gets the change that the best reading with each sum makes to this byte.
static void extend(Sums *sums, const Candidates *candidates, uint8_t *choices) {
    Sums next = {0};
    for (size_t i = 0; i < candidates->count; i++) {
        const Candidate candidate = candidates->items[i];
        const uint8_t change = (uint8_t)(candidate.value - candidates->items[0].value);
        for (uint32_t sum = 0; sum < VALUES; sum++) {
            const uint8_t to = (uint8_t)(sum + change);
            const float best = sums->best[sum] * candidate.probability;
            next.total[to] += sums->total[sum] * candidate.probability;
            if (best > next.best[to]) {
                next.best[to] = best;
                choices[to] = change;
            }
        }
    }
    // Odds this long decide nothing, and would only slow the arithmetic.
    for (uint32_t sum = 0; sum < VALUES; sum++) {
        sums->total[sum] = next.total[sum] > 1e-20F ? next.total[sum] : 0;
        sums->best[sum] = next.best[sum] > 1e-20F ? next.best[sum] : 0;
    }
}

typedef struct {
    uint8_t likeliest[TAPE_BLOCK_SIZE + 1]; // each byte on its own
    uint8_t fitting[TAPE_BLOCK_SIZE + 1];   // the likeliest reading that fits the checksum
    double odds;                            // of that reading, before the checksum
    double rivals;                          // the probability that another fitting one is right
} Weighing;

static uint8_t shortfall(const uint8_t *bytes, size_t length) {
    return (uint8_t)(tape_checksum(bytes, length) - bytes[length]);
}

static void weigh(const TapeBlock *copies, size_t count, Weighing *result) {
    const size_t length = copies[0].length;
    uint8_t(*choices)[VALUES] = allocate(length + 1, sizeof *choices);
    Sums sums = {.total = {1}, .best = {1}};
    for (size_t i = 0; i <= length; i++) {
        Candidates candidates;
        find_candidates(copies, count, i, &candidates);
        result->likeliest[i] = candidates.items[0].value;
        // Once even the likeliest reading is far too unlikely, the sums no longer matter.
        if (sums.best[0] < least_repair_odds) {
            sums = (Sums){0};
        } else if (candidates.count > 1) {
            extend(&sums, &candidates, choices[i]);
        }
    }
    uint8_t sum = shortfall(result->likeliest, length);
    result->odds = sums.best[sum];
    result->rivals = result->odds > 0 ? 1 - result->odds / sums.total[sum] : 1;
    for (size_t i = length + 1; i-- > 0;) {
        result->fitting[i] = (uint8_t)(result->likeliest[i] + choices[i][sum]);
        sum = (uint8_t)(sum - choices[i][sum]);
    }
    free(choices);
}

static uint16_t count_changed_bits(const TapeBlock *block, const uint8_t *bytes) {
    uint16_t count = 0;
    for (size_t i = 0; i <= block->length; i++) {
        count = (uint16_t)(count + __builtin_popcount(value_of(block, i) ^ bytes[i]));
    }
    return count;
}

static bool is_beyond_doubt(const TapeBlock *block) {
    for (size_t i = 0; i <= block->length; i++) {
        if (least_margin(block, i) <= HOPELESS_COST) {
            return false;
        }
    }
    return true;
}

void tape_block_judge(TapeBlock *copies, size_t count, uint8_t *bytes) {
    TapeBlock *block = &copies[0];
    Weighing weighing = {.odds = 1};
    if (count == 1 && (block->held <= block->length || is_beyond_doubt(block))) {
        for (size_t i = 0; i <= block->length; i++) {
            weighing.likeliest[i] = weighing.fitting[i] = value_of(block, i);
        }
        weighing.rivals =
            block->held <= block->length || shortfall(weighing.fitting, block->length);
    } else {
        weigh(copies, count, &weighing);
    }
    const uint16_t changed = count_changed_bits(block, weighing.fitting);
    const bool as_read = count == 1 && !changed;
    // Where bytes were lost or gained is only a guess, unless another copy bears it out.
    const bool trusted = (count > 1 || !block->slip) && weighing.odds >= least_repair_odds &&
                         weighing.rivals <= (as_read ? rival_limit_as_read : rival_limit_repaired);
    memcpy(bytes, trusted ? weighing.fitting : weighing.likeliest, block->length);
    if (trusted) {
        block->state = as_read ? BLOCK_GOOD : BLOCK_REPAIRED;
        block->changed_bits = changed;
        block->copies_used = (uint16_t)count;
    } else if (block->held <= block->length) {
        block->state = BLOCK_MISSING;
    } else {
        block->state = shortfall(weighing.likeliest, block->length) ? BLOCK_BAD : BLOCK_DOUBTFUL;
    }
}

bool tape_bytes_are_sure(const Tape *tape, size_t start, size_t end) {
    double expected_errors = 0;
    for (size_t at = start; at < end && at < tape->evidence.count; at++) {
        const ByteEvidence *evidence = &tape->evidence.items[at];
        for (uint32_t i = 0; i < decision_count(evidence); i++) {
            expected_errors += exp(-(double)evidence->margins[i] / MARGIN_PER_NAT);
        }
    }
    return expected_errors <= rival_limit_as_read;
}
