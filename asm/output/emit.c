#include "asm/output/output.h"

#include "asm/messages.h"
#include "asm/statements/statements.h"
#include "asm/symbols/symbols.h"

#include <inttypes.h>
#include <string.h>

static inline bool has_room(Assembler *as, size_t count) {
    AsmPass *pass = &as->pass;
    const int64_t highest = pass->address + (pass->phase_offset > 0 ? pass->phase_offset : 0);
    if (highest + (int64_t)count <= ADDRESS_SPACE && pass->address >= 0) {
        return true;
    }
    if (!pass->has_overflowed) {
        asm_hold_error(as, pass->statement_column, "this runs past the end of memory, FFFF");
    }
    pass->has_overflowed = true;
    return false;
}

// The map must have room.
static inline void put_span(Assembler *as, size_t count, SpanKind kind) {
    const AsmPass *pass = &as->pass;
    const uint32_t reading = asm_reading(as);
    SourceMap *map = &pass->image->map;
    // Written in place, since a copy of such small fields stalls the processor.
    SourceSpan *span = memset(&map->spans.items[map->spans.count++], 0, sizeof *span);
    span->address = (uint16_t)(pass->address + pass->phase_offset);
    span->load_address = (uint16_t)pass->address;
    span->length = (uint32_t)count;
    span->kind = kind;
    span->place = (SourcePlace){as->site.file, as->site.line, as->site.caller, reading};
}

static inline void add_span(Assembler *as, size_t count, SpanKind kind) {
    SourceMap *map = &as->pass.image->map;
    if (map->spans.count == map->spans.capacity) {
        map->spans.items = grow_array(map->spans.items, &map->spans.capacity, map->spans.count + 1,
                                      sizeof(SourceSpan));
    }
    put_span(as, count, kind);
}

bool asm_is_next_reservation(const AsmPass *pass, size_t span, size_t *next) {
    const bool is_next =
        *next < pass->reservations.count && pass->reservations.items[*next] == span;
    *next += is_next;
    return is_next;
}

static void report_overlap(Assembler *as, uint32_t address) {
    AsmPass *pass = &as->pass;
    if (pass->has_overlapped) {
        return;
    }
    pass->has_overlapped = true;
    asm_hold_error(as, pass->statement_column, "address %04" PRIX32 " is written twice", address);
    const SourceMap *map = &pass->image->map;
    size_t reservation = 0;
    for (size_t i = 0; i < map->spans.count && asm_count_steps(as, 1); i++) {
        const SourceSpan *span = &map->spans.items[i];
        if (!asm_is_next_reservation(pass, i, &reservation) &&
            address - span->load_address < span->length) {
            asm_hold_note(
                as, span->place.file, span->place.line,
                span->kind == SPAN_RESERVED
                    ? "it was first written here; RESERVE sets room aside and writes nothing"
                    : "it was first written here");
            return;
        }
    }
}

static uint8_t *discarded_bytes(Assembler *as) {
    as->discarded_bytes = as->discarded_bytes ? as->discarded_bytes : allocate(ADDRESS_SPACE, 1);
    return as->discarded_bytes;
}

static bool is_another_modules(Assembler *as, uint32_t address) {
    const AsmPass *pass = &as->pass;
    const size_t count = asm_protected_span_count(as);
    size_t reservation = 0;
    for (size_t i = 0; i < count && asm_count_steps(as, 1); i++) {
        const SourceSpan *span = &pass->image->map.spans.items[i];
        if (!asm_is_next_reservation(pass, i, &reservation) &&
            address - span->load_address < span->length) {
            return true;
        }
    }
    return false;
}

// Room for `count` bytes from the current address, of which the one at `taken` is written already.
static uint8_t *overwrite(Assembler *as, uint32_t taken, size_t count) {
    AsmPass *pass = &as->pass;
    if (!pass->dialect.org_may_patch || is_another_modules(as, taken)) {
        report_overlap(as, taken);
        return discarded_bytes(as);
    }
    uint8_t *bytes = memset(arena_take(&pass->arena, count), 0, count);
    LIST_APPEND(&pass->patches, (AsmPatch){(uint32_t)pass->address, (uint32_t)count, bytes});
    return bytes;
}

// Marks the bytes as written, and returns where they go.
__attribute__((noinline)) static uint8_t *take_each_byte(Assembler *as, size_t count) {
    Image *image = as->pass.image;
    const uint32_t start = (uint32_t)as->pass.address;
    uint8_t *bytes = &image->memory[start];
    for (uint32_t address = start; address < start + count; address++) {
        uint64_t *word = &image->present[address / 64];
        const uint64_t bit = UINT64_C(1) << address % 64;
        if (*word & bit && bytes == &image->memory[start]) {
            bytes = overwrite(as, address, count);
        }
        *word |= bit;
    }
    return bytes;
}

// Likewise, but at one stroke if they are all new and their marks share a word.
static inline uint8_t *take_bytes(Assembler *as, size_t count) {
    Image *image = as->pass.image;
    const uint32_t start = (uint32_t)as->pass.address;
    uint64_t *word = &image->present[start / 64];
    const uint64_t bits = ((UINT64_C(1) << count % 64) - 1) << start % 64;
    if (start % 64 + count >= 64 || *word & bits) {
        return take_each_byte(as, count);
    }
    *word |= bits;
    return &image->memory[start];
}

uint8_t *asm_emit_bytes(Assembler *as, size_t count, SpanKind kind) {
    AsmPass *pass = &as->pass;
    as->steps += count;
    if (count == 0 || !has_room(as, count)) {
        pass->address += (int64_t)count;
        return count ? discarded_bytes(as) : &pass->unused_byte;
    }
    uint8_t *bytes = take_bytes(as, count);
    add_span(as, count, kind);
    pass->address += (int64_t)count;
    return bytes;
}

__attribute__((noinline)) static uint8_t *emit_code_anywhere(Assembler *as, const uint8_t *code,
                                                             size_t length) {
    return memcpy(asm_emit_bytes(as, length, SPAN_CODE), code, length);
}

uint8_t *asm_emit_code(Assembler *as, const uint8_t *code, size_t length) {
    AsmPass *pass = &as->pass;
    Image *image = pass->image;
    const uint64_t start = (uint64_t)pass->address;
    const uint64_t runs_at = start + (uint64_t)pass->phase_offset;
    if (start > ADDRESS_SPACE - ASM_LONGEST_CODE || runs_at > ADDRESS_SPACE - ASM_LONGEST_CODE ||
        image->map.spans.count == image->map.spans.capacity) {
        return emit_code_anywhere(as, code, length);
    }
    // The marks may lie in two words. If they lie in one, `more` is 0.
    uint64_t *first = &image->present[start / 64];
    uint64_t *last = &image->present[(start + length - 1) / 64];
    const uint64_t marks = (UINT64_C(1) << length) - 1;
    const uint64_t bits = marks << start % 64;
    const uint64_t more = marks >> 1 >> (63 - start % 64);
    if ((*first & bits) | (*last & more)) {
        return emit_code_anywhere(as, code, length);
    }
    *first |= bits;
    *last |= more;
    put_span(as, length, SPAN_CODE);
    as->steps += length;
    pass->address += (int64_t)length;
    // The code is padded with zeros, which leave the bytes after it as they are.
    uint32_t old = 0;
    uint32_t new = 0;
    memcpy(&old, &image->memory[start], sizeof old);
    memcpy(&new, code, sizeof new);
    new |= old;
    return memcpy(&image->memory[start], &new, sizeof new);
}

void asm_reserve_bytes(Assembler *as, size_t count) {
    if (count > 0 && has_room(as, count)) {
        LIST_APPEND(&as->pass.reservations, (uint32_t)as->pass.image->map.spans.count);
        add_span(as, count, SPAN_RESERVED);
    }
    as->pass.address += (int64_t)count;
}

void asm_move_to(Assembler *as, int64_t address) {
    AsmPass *pass = &as->pass;
    pass->address = address;
    pass->has_overflowed = pass->has_overlapped = false;
}

bool asm_is_outside_phase(Assembler *as, const AsmStatement *statement) {
    return !as->pass.is_phased ||
           asm_report_error(as, statement->column, "%s cannot stand between PHASE and DEPHASE",
                            statement->operation->text);
}

bool asm_do_org(Assembler *as, const AsmStatement *statement) {
    int64_t address = 0;
    if (!asm_is_outside_phase(as, statement) ||
        !asm_address_value(as, asm_operand_at(as, 0), "an address", 0, UINT16_MAX, &address)) {
        return false;
    }
    asm_move_in_section(as, address);
    return true;
}

bool asm_do_phase(Assembler *as, const AsmStatement *statement) {
    (void)statement;
    int64_t address = 0;
    as->pass.is_phased = true;
    as->pass.phase_site = as->site;
    if (!asm_address_value(as, asm_operand_at(as, 0), "an address", 0, UINT16_MAX, &address)) {
        return false;
    }
    as->pass.phase_offset = address - as->pass.address;
    return true;
}

bool asm_do_dephase(Assembler *as, const AsmStatement *statement) {
    if (!as->pass.is_phased) {
        return asm_report_error(as, statement->column, "%s has no PHASE to close",
                                statement->operation->text);
    }
    as->pass.is_phased = false;
    as->pass.phase_offset = 0;
    return true;
}

bool asm_follows_written_byte(const Assembler *as) {
    const int64_t address = as->pass.address;
    return address > 0 && address <= ADDRESS_SPACE &&
           image_has(as->pass.image, (uint16_t)(address - 1));
}

// Reserved room is written, as zeros, only where bytes follow straight after it.
static void fill_reservations(Assembler *as) {
    Image *image = as->pass.image;
    for (size_t i = as->pass.reservations.count; i-- > 0;) {
        const SourceSpan *span = &image->map.spans.items[as->pass.reservations.items[i]];
        uint32_t end = span->load_address + span->length;
        const bool is_followed = end < ADDRESS_SPACE && image_has(image, (uint16_t)end);
        while (is_followed && end > span->load_address && !image_has(image, (uint16_t)--end)) {
            image_put(image, end, &(uint8_t){0}, 1);
        }
    }
}

static void copy_code(const Image *image, SourceSpan *span) {
    static const uint8_t masks[] = {0xFF, 0xFF, 0xFF, 0xFF, 0, 0, 0, 0};
    uint32_t code = 0;
    uint32_t mask = 0;
    if (span->length > sizeof code || span->load_address > ADDRESS_SPACE - sizeof code) {
        memcpy(span->code, &image->memory[span->load_address],
               span->length < sizeof code ? span->length : sizeof code);
        return;
    }
    // One size for every copy is much quicker than each span's own.
    memcpy(&code, &image->memory[span->load_address], sizeof code);
    memcpy(&mask, &masks[sizeof code - span->length], sizeof mask);
    code &= mask;
    memcpy(span->code, &code, sizeof code);
}

void asm_finish_image(Assembler *as) {
    AsmPass *pass = &as->pass;
    Image *image = pass->image;
    for (size_t i = 0; i < pass->patches.count; i++) {
        const AsmPatch *patch = &pass->patches.items[i];
        memcpy(&image->memory[patch->address], patch->bytes, patch->count);
    }
    asm_settle_section_ends(as);
    fill_reservations(as);
    image->has_entry = pass->has_start;
    image->entry = word_at(pass->start);
    SourceSpan *span = image->map.spans.items;
    const SourceSpan *end = span + image->map.spans.count;
    while (span < end && span->kind != SPAN_CODE) {
        span++;
    }
    if (span < end && !image->has_entry) {
        image->entry = span->load_address;
        image->has_entry = true;
    }
    for (; span < end; span++) {
        if (span->kind == SPAN_CODE) {
            copy_code(image, span);
        }
    }
    for (size_t i = 0; i < as->files.count; i++) {
        LIST_APPEND(&image->map.files, copy_string(as->files.items[i].path));
    }
    for (size_t i = 0; i < pass->callers.count; i++) {
        const AsmSite *site = &pass->callers.items[i].site;
        LIST_APPEND(&image->map.callers, (SourcePlace){site->file, site->line, site->caller,
                                                       pass->callers.items[i].reading});
    }
}
