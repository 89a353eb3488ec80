// The packed form is runs of literal bytes, and copies of earlier bytes. A copy that follows a run
// may reuse the last copy's distance, and then costs far less. So the cheapest path to each place
// is not enough: the parse also keeps the latest path that ends in a copy from each distance.
#include "common/compress.h"

#include "common/list.h"

#include <stdlib.h>

enum { SHORTEST_NEW_COPY = 2, LOW_DISTANCE_BITS = 7, END_DISTANCE = 0x10001 };
enum { BYTE_VALUES = 256, LENGTH_CLASSES = 16, UNREACHED = INT32_MAX / 2 };
// In bits. A path that is so far behind the cheapest is given up.
enum { SLACK = 64 };
// Past so many equal bytes, only the byte before is copied from.
enum { LONG_FILL = 256 };
// In pairs of equal bytes that are tried: about a second's work.
enum { WORK_LIMIT = 1 << 27 };

// A path that ends in a copy. Its last new copy is given; each later match at that distance is a
// copy that reuses it.
typedef struct {
    int32_t cost;
    uint16_t distance;
    uint16_t new_start, new_end;
} Path;

// What is known of one distance.
typedef struct {
    uint16_t matched, matched_to; // how many bytes in a row match, up to that place
    uint16_t last_end;            // of the match before; 0 if no path through it is kept
    Path last;                    // to that end, and then by literals to the start of this match
} Distance;

typedef struct {
    int32_t cost;           // of the cheapest path to here
    uint16_t literal_count; // with which that ends; if 0, it is `copied`
    Path copied;            // the cheapest that ends in a copy
    // The earlier places of the same value that are tried, and how far back the first lies.
    uint16_t first_source, source_count, reach;
} Place;

typedef struct {
    const uint8_t *bytes;
    uint32_t count;
    Place *places;
    Distance *distances;
    LIST(uint16_t) run_starts; // the places from which literals may yet be cheapest
} Parse;

static int log2_of(uint32_t number) {
    return 31 - __builtin_clz(number);
}

static int32_t number_cost(uint32_t number) {
    return 2 * log2_of(number) + 1;
}

// Each step's cost includes the bit that announces it.
static int32_t literals_cost(uint32_t count) {
    return 1 + number_cost(count) + 8 * (int32_t)count;
}

static uint32_t high_part(uint32_t distance) {
    return ((distance - 1) >> LOW_DISTANCE_BITS) + 1;
}

// A new copy, but for its distance, after the cheapest path to its start.
static Path new_copy(const Parse *parse, uint32_t end, uint32_t length) {
    return (Path){parse->places[end - length].cost + 1 + number_cost(length - 1),
                  .new_start = (uint16_t)(end - length), .new_end = (uint16_t)end};
}

static Path cheaper(Path left, Path right) {
    return right.cost < left.cost ? right : left;
}

static bool matches(const Parse *parse, uint32_t at, uint32_t distance) {
    return at < parse->count && parse->bytes[at] == parse->bytes[at - distance] &&
           distance <= parse->places[at].reach;
}

static void begin_match(const Parse *parse, Distance *distance, uint32_t at) {
    distance->matched = 0;
    if (distance->last_end) {
        distance->last.cost += literals_cost(at - distance->last_end);
        if (distance->last.cost > parse->places[at].cost + SLACK) {
            distance->last_end = 0;
        }
    }
}

// `shorter` has the cheapest new copy below each class of lengths.
static Path cheapest_copy(const Parse *parse, uint32_t end, uint16_t back, const Path *shorter) {
    const Distance *distance = &parse->distances[back];
    const uint16_t length = distance->matched;
    Path path = {UNREACHED};
    if (length >= SHORTEST_NEW_COPY) {
        path = cheaper(new_copy(parse, end, length), shorter[log2_of(length - 1U)]);
        path.cost += number_cost(high_part(back)) + LOW_DISTANCE_BITS;
        path.distance = back;
    }
    if (distance->last_end) {
        Path reusing = distance->last;
        reusing.cost += 1 + number_cost(length);
        path = cheaper(path, reusing);
    }
    return path;
}

// Tries copying the byte at `at` from each of the `count` earlier places that hold its value.
static void reach_by_copy(Parse *parse, uint32_t at, const uint16_t *sources, size_t count) {
    const uint32_t end = at + 1;
    // Lengths of one class cost the same, so only the longest of each is tried.
    Path shorter[LENGTH_CLASSES] = {{UNREACHED}};
    for (uint32_t rank = 1; 1U << rank < end; rank++) {
        shorter[rank] = cheaper(shorter[rank - 1], new_copy(parse, end, 1U << rank));
    }
    Path best = {UNREACHED};
    for (size_t i = 0; i < count; i++) {
        const uint16_t back = (uint16_t)(at - sources[i]);
        Distance *distance = &parse->distances[back];
        if (distance->matched_to != at) {
            begin_match(parse, distance, at);
        }
        distance->matched_to = (uint16_t)end;
        if (++distance->matched >= SHORTEST_NEW_COPY || distance->last_end) {
            const Path path = cheapest_copy(parse, end, back, shorter);
            best = cheaper(best, path);
            if (!matches(parse, end, back)) {
                distance->last = path;
                distance->last_end = (uint16_t)end;
            }
        }
    }
    parse->places[end].copied = best;
}

static void reach_by_literals(Parse *parse, uint32_t end) {
    Place *place = &parse->places[end];
    place->cost = place->copied.cost;
    for (size_t i = 0; i < parse->run_starts.count; i++) {
        const uint16_t start = parse->run_starts.items[i];
        const int32_t cost = parse->places[start].copied.cost + literals_cost(end - start);
        if (cost < place->cost) {
            place->cost = cost;
            place->literal_count = (uint16_t)(end - start);
        }
    }
    if (place->copied.cost > place->cost + SLACK) {
        return;
    }
    // A run that starts here outdoes every earlier one whose bytes alone would cost as much.
    for (; parse->run_starts.count; parse->run_starts.count--) {
        const uint16_t start = parse->run_starts.items[parse->run_starts.count - 1];
        if (parse->places[start].copied.cost + 8 * (int32_t)(end - start) < place->copied.cost) {
            break;
        }
    }
    LIST_APPEND(&parse->run_starts, (uint16_t)end);
}

// Sets how many sources each place tries: the nearest, if all would be too much work.
static void ration_sources(Parse *parse) {
    for (uint32_t most = parse->count;; most /= 2) {
        uint32_t seen[BYTE_VALUES] = {0};
        uint64_t work = 0;
        for (uint32_t at = 0, fill = 0; at < parse->count; at++) {
            const uint32_t earlier = seen[parse->bytes[at]]++;
            fill = at && parse->bytes[at] == parse->bytes[at - 1] ? fill + 1 : 0;
            const uint32_t count = fill > LONG_FILL ? 1 : earlier < most ? earlier : most;
            parse->places[at].source_count = (uint16_t)count;
            work += count;
        }
        if (work <= WORK_LIMIT) {
            return;
        }
    }
}

static void find_paths(Parse *parse) {
    // The places of each value, in order, one value after another.
    uint16_t *sources = allocate(parse->count, sizeof *sources);
    uint32_t ends[BYTE_VALUES + 1] = {0};
    for (uint32_t at = 0; at < parse->count; at++) {
        ends[parse->bytes[at] + 1]++;
    }
    for (size_t value = 0; value < BYTE_VALUES; value++) {
        ends[value + 1] += ends[value];
    }
    ration_sources(parse);
    for (uint32_t at = 0; at < parse->count; at++) {
        Place *place = &parse->places[at];
        const uint32_t own = ends[parse->bytes[at]]++;
        sources[own] = (uint16_t)at;
        place->first_source = (uint16_t)(own - place->source_count);
        place->reach = (uint16_t)(at - sources[place->first_source]);
    }
    LIST_APPEND(&parse->run_starts, 0);
    for (uint32_t at = 0; at < parse->count; at++) {
        const Place *place = &parse->places[at];
        reach_by_copy(parse, at, sources + place->first_source, place->source_count);
        reach_by_literals(parse, at + 1);
    }
    free(sources);
}

typedef struct {
    uint16_t start, end;
    uint16_t distance; // 0 if it reuses the one before
} Copy;

typedef LIST(Copy) CopyList;

// The copies of the cheapest path, from last to first. Literals fill the gaps between them.
static CopyList trace_back(const Parse *parse) {
    CopyList copies = {0};
    uint32_t at = parse->count;
    while ((at -= parse->places[at].literal_count) > 0) {
        const Path path = parse->places[at].copied;
        while (at > path.new_end) {
            const uint32_t end = at;
            while (matches(parse, at - 1, path.distance)) {
                at--;
            }
            LIST_APPEND(&copies, (Copy){(uint16_t)at, (uint16_t)end});
            while (!matches(parse, at - 1, path.distance)) {
                at--;
            }
        }
        LIST_APPEND(&copies, (Copy){path.new_start, path.new_end, path.distance});
        at = path.new_start;
    }
    return copies;
}

typedef struct {
    Buffer *packed;
    size_t bits_at;   // the byte that is taking bits
    uint8_t next_bit; // its mask; 0 if the byte is full
} Writer;

static void put_bit(Writer *writer, bool bit) {
    if (!writer->next_bit) {
        writer->bits_at = writer->packed->length;
        writer->next_bit = 0x80;
        buffer_append_byte(writer->packed, 0);
    }
    writer->packed->bytes[writer->bits_at] |= bit ? writer->next_bit : 0;
    writer->next_bit >>= 1;
}

static void put_number(Writer *writer, uint32_t number) {
    for (int digit = log2_of(number); digit-- > 0;) {
        put_bit(writer, true);
        put_bit(writer, number >> digit & 1);
    }
    put_bit(writer, false);
}

static void put_new_distance(Writer *writer, uint32_t distance) {
    put_bit(writer, true);
    put_number(writer, high_part(distance));
    for (int digit = LOW_DISTANCE_BITS; digit-- > 0;) {
        put_bit(writer, (distance - 1) >> digit & 1);
    }
}

static void put_literals(Writer *writer, const uint8_t *bytes, uint32_t start, uint32_t end) {
    if (start < end) {
        if (start) {
            put_bit(writer, false);
        }
        put_number(writer, end - start);
        buffer_append(writer->packed, bytes + start, end - start);
    }
}

size_t compress_append(Buffer *packed, const uint8_t *bytes, size_t count) {
    Parse parse = {bytes, (uint32_t)count, allocate(count + 1, sizeof(Place)),
                   allocate(count, sizeof(Distance))};
    find_paths(&parse);
    const CopyList copies = trace_back(&parse);
    Writer writer = {packed};
    const size_t first = packed->length;
    uint32_t done = 0;
    int64_t lead = 0; // the most by which the bytes that are made outnumber those that are read
    for (size_t i = copies.count; i-- > 0;) {
        const Copy copy = copies.items[i];
        put_literals(&writer, bytes, done, copy.start);
        if (copy.distance) {
            put_new_distance(&writer, copy.distance);
        } else {
            put_bit(&writer, false);
        }
        put_number(&writer, (uint32_t)(copy.end - copy.start - (copy.distance != 0)));
        done = copy.end;
        const int64_t ahead = (int64_t)done - (int64_t)(packed->length - first);
        lead = ahead > lead ? ahead : lead;
    }
    put_literals(&writer, bytes, done, parse.count);
    put_new_distance(&writer, END_DISTANCE);
    free(copies.items);
    free(parse.run_starts.items);
    free(parse.distances);
    free(parse.places);
    return (size_t)(lead + (int64_t)(packed->length - first) - (int64_t)count);
}
