#include "firmware/placing.h"

#include <stdlib.h>

enum {
    BLANK = 0xFF,
    OPCODE_JR = 0x18,
    OPCODE_JP = 0xC3,
    OPCODE_RET = 0xC9,
    OPCODE_JP_HL = 0xE9,
    PREFIX_IX = 0xDD,
};

typedef struct {
    Segment measured;
    uint32_t number; // from 1, in the order of the source
    bool is_placed;
    uint32_t place;
} Piece;

typedef LIST(Piece) PieceList;
typedef LIST(Segment) GapList;

static uint32_t size_of(Segment segment) {
    return segment.end - segment.start;
}

static bool runs_on(const SourceSpan *span) {
    const uint8_t opcode = span->code[span->code[0] == PREFIX_IX];
    return span->kind == SPAN_CODE && opcode != OPCODE_JR && opcode != OPCODE_JP &&
           opcode != OPCODE_RET && opcode != OPCODE_JP_HL;
}

static bool check_ends(Context *context, const Image *image) {
    bool ok = true;
    for (Segment segment = {0}; image_next_segment(image, &segment);) {
        const SourceSpan *last = source_map_span_at(&image->map, (uint16_t)(segment.end - 1));
        if (last && runs_on(last)) {
            ok = report_error(context, source_map_location(&image->map, last->place),
                              "this runs on past the end of its piece; end it with a jump");
        }
    }
    return ok;
}

// What lies below the ROM is a piece to place, and what lies in it is pinned.
static void measure(const Image *image, Segment rom, PieceList *pieces, GapList *gaps) {
    uint32_t free_from = rom.start;
    for (Segment segment = {0}; image_next_segment(image, &segment);) {
        if (segment.start < rom.start) {
            LIST_APPEND(pieces,
                        (Piece){.measured = segment, .number = (uint32_t)pieces->count + 1});
        } else {
            LIST_APPEND(gaps, (Segment){free_from, segment.start});
            free_from = segment.end;
        }
    }
    LIST_APPEND(gaps, (Segment){free_from, free_from < rom.end ? rom.end : free_from});
}

// Ties go by address, so that every qsort gives the same ROM.
static int smallest_first(const void *left, const void *right) {
    const Segment *a = left;
    const Segment *b = right;
    const int difference = (int)size_of(*a) - (int)size_of(*b);
    return difference ? difference : (int)a->start - (int)b->start;
}

static int largest_piece_first(const void *left, const void *right) {
    return smallest_first(&((const Piece *)right)->measured, &((const Piece *)left)->measured);
}

// Fills the gap as fully as the unplaced pieces can. They are sorted largest first, and each total
// is made from the earliest that reach it, which saves the small ones for other gaps.
static void fill_gap(Segment gap, PieceList *pieces) {
    const uint32_t room = size_of(gap);
    Piece **last_for_total = allocate(room + 1, sizeof(Piece *));
    for (size_t i = 0; i < pieces->count; i++) {
        Piece *piece = &pieces->items[i];
        const uint32_t size = size_of(piece->measured);
        for (uint32_t total = room; !piece->is_placed && total >= size; total--) {
            if (!last_for_total[total] && (total == size || last_for_total[total - size])) {
                last_for_total[total] = piece;
            }
        }
    }
    uint32_t total = room;
    while (total > 0 && !last_for_total[total]) {
        total--;
    }
    while (total > 0) {
        Piece *piece = last_for_total[total];
        total -= size_of(piece->measured);
        piece->is_placed = true;
        piece->place = gap.start + total;
    }
    free((void *)last_for_total);
}

// The small gaps go first, since few pieces suit them.
static bool place_pieces(Context *context, const Image *image, PieceList *pieces, GapList *gaps) {
    if (pieces->count > 0) {
        qsort(pieces->items, pieces->count, sizeof(Piece), largest_piece_first);
    }
    qsort(gaps->items, gaps->count, sizeof(Segment), smallest_first);
    for (size_t i = 0; i < gaps->count; i++) {
        fill_gap(gaps->items[i], pieces);
    }
    bool ok = true;
    for (size_t i = 0; i < pieces->count; i++) {
        const Segment piece = pieces->items[i].measured;
        if (!pieces->items[i].is_placed) {
            const SourceSpan *first = source_map_span_at(&image->map, (uint16_t)piece.start);
            ok = report_error(context, source_map_location(&image->map, first->place),
                              "no gap in the ROM has room for this piece of %u bytes",
                              size_of(piece));
        }
    }
    return ok;
}

static Image *assemble_in_places(Context *context, const char *path, AsmOptions options,
                                 const PieceList *pieces) {
    Buffer *texts = allocate(pieces->count + 1, sizeof(Buffer));
    const char **definitions = allocate(pieces->count + 1, sizeof(char *));
    for (size_t i = 0; i < pieces->count; i++) {
        buffer_printf(&texts[i], "PLACE_%u=%u", pieces->items[i].number, pieces->items[i].place);
        definitions[i] = buffer_text(&texts[i]);
    }
    options.definitions = definitions;
    options.definition_count = pieces->count;
    Image *image = asm_assemble_file(context, path, &options);
    for (size_t i = 0; i < pieces->count; i++) {
        buffer_free(&texts[i]);
    }
    free(texts);
    free((void *)definitions);
    return image;
}

static void blank_the_rest(Image *image, Segment rom) {
    for (uint32_t address = rom.start; address < rom.end; address++) {
        if (!image_has(image, (uint16_t)address)) {
            image_put(image, address, &(const uint8_t){BLANK}, 1);
        }
    }
}

Image *assemble_and_place(Context *context, const char *path, AsmOptions options) {
    Image *measured = asm_assemble_file(context, path, &options);
    const Symbol *start = measured ? symbols_find(&measured->symbols, "PLACING_START") : NULL;
    const Symbol *end = measured ? symbols_find(&measured->symbols, "PLACING_END") : NULL;
    if (!start || !end) {
        return measured;
    }
    const Segment rom = {(uint32_t)start->value, (uint32_t)end->value};
    PieceList pieces = {0};
    GapList gaps = {0};
    measure(measured, rom, &pieces, &gaps);
    const bool ok =
        check_ends(context, measured) && place_pieces(context, measured, &pieces, &gaps);
    Image *image = ok ? assemble_in_places(context, path, options, &pieces) : NULL;
    if (image) {
        blank_the_rest(image, rom);
    }
    free(pieces.items);
    free(gaps.items);
    image_free(measured);
    return image;
}
