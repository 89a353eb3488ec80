// Where the library's routines go. A source may have several ORGs, for vectors, glyphs or
// variables, so they follow the stretch of it that has the most instructions.
#include "asm/output/output.h"

#include "asm/messages.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static bool touches(const SourceSpan *span, int64_t start, int64_t end) {
    return span->load_address < end && span->load_address + span->length > start;
}

// For a program whose instructions are all in other sections, such as ASEG: the end of the unbroken
// run of its bytes and reserved room that has the most. With no instructions, it is `otherwise`.
static int64_t end_of_main_run(const SourceMap *map, int64_t otherwise) {
    enum { TAKEN = 1, INSTRUCTION = 2 };
    uint8_t *uses = allocate(ADDRESS_SPACE + 1, sizeof *uses);
    for (size_t i = 0; i < map->spans.count; i++) {
        const SourceSpan *span = &map->spans.items[i];
        const uint32_t end = span->load_address + span->length;
        for (uint32_t address = span->load_address; address < end && address < ADDRESS_SPACE;
             address++) {
            uses[address] |= span->kind == SPAN_CODE ? INSTRUCTION : TAKEN;
        }
    }
    int64_t best = otherwise;
    for (uint32_t address = 0, count = 0, most = 0; address <= ADDRESS_SPACE; address++) {
        count += uses[address] >= INSTRUCTION;
        if (!uses[address]) {
            best = count > most ? address : best;
            most = count > most ? count : most;
            count = 0;
        }
    }
    free(uses);
    return best;
}

// The end of that stretch of the code section. The present one counts too, and wins a tie.
static int64_t end_of_main_stretch(const Assembler *as) {
    const AsmPass *pass = &as->pass;
    const SourceMap *map = &pass->image->map;
    int64_t best = pass->address;
    int64_t start = 0;
    size_t most = 0;
    for (size_t i = 0, next = 0; i <= pass->stretches.count; i++) {
        const AsmStretch stretch = i < pass->stretches.count
                                       ? pass->stretches.items[i]
                                       : (AsmStretch){pass->address, 0, map->spans.count};
        size_t count = 0;
        for (; next < stretch.span_count && next < map->spans.count; next++) {
            // The source may have gone to other sections in the meantime.
            const SourceSpan *span = &map->spans.items[next];
            count += span->kind == SPAN_CODE && touches(span, start, stretch.end);
        }
        best = count >= most ? stretch.end : best;
        most = count >= most ? count : most;
        start = stretch.next_start;
    }
    return most ? best : end_of_main_run(map, best);
}

void asm_begin_library(Assembler *as) {
    AsmPass *pass = &as->pass;
    pass->library.first_span = pass->image->map.spans.count;
    pass->library.first_fixup = pass->fixups.count;
    pass->library.has_own_section = asm_enter_section_if_known(as, "library");
    pass->library.code_end = pass->address;
    if (!pass->library.has_own_section) {
        asm_move_to(as, end_of_main_stretch(as));
    }
    pass->library.start = pass->address;
    // asm_check_library_place says more of an overlap.
    pass->has_overlapped = true;
}

void asm_end_library(Assembler *as) {
    AsmPass *pass = &as->pass;
    pass->library.end = pass->address;
    // Other sections still follow the code section's last stretch.
    if (pass->library.start != pass->library.code_end) {
        asm_move_to(as, pass->library.code_end);
    }
}

// What the span's instruction stores to, if it names the address; or else nothing.
static Segment store_of(const Image *image, const SourceSpan *span) {
    enum { STORE_A = 0x32, STORE_HL = 0x22, PREFIX = 0xED, PAIR_BITS = 0x30, STORE_PAIR = 0x43 };
    const uint8_t *bytes = &image->memory[span->load_address];
    if (span->kind != SPAN_CODE || span->length < 3 ||
        span->load_address + span->length > ADDRESS_SPACE) {
        return (Segment){0};
    }
    const uint8_t opcode = bytes[span->length - 3];
    const bool is_byte = span->length == 3 && opcode == STORE_A;
    const bool is_word =
        bytes[0] == PREFIX ? (opcode & ~PAIR_BITS) == STORE_PAIR : opcode == STORE_HL;
    const uint32_t address = word_at(bytes + span->length - 2);
    return is_byte || is_word ? (Segment){address, address + 1 + is_word} : (Segment){0};
}

// The registers that BASIC passes are data among the routines, and may be stored to.
static bool holds_routine(const AsmPass *pass, Segment area) {
    const SourceMap *map = &pass->image->map;
    const bool is_near = area.start < pass->library.end && area.end > pass->library.start;
    for (size_t i = pass->library.first_span; is_near && i < map->spans.count; i++) {
        const SourceSpan *span = &map->spans.items[i];
        if (span->kind == SPAN_CODE && touches(span, area.start, area.end)) {
            return true;
        }
    }
    return false;
}

static void check_overlap(Assembler *as) {
    const AsmPass *pass = &as->pass;
    for (size_t i = 0; i < pass->library.first_span; i++) {
        const SourceSpan *span = &pass->image->map.spans.items[i];
        const Segment store = store_of(pass->image, span);
        const bool is_under = touches(span, pass->library.start, pass->library.end);
        if (is_under || holds_routine(pass, store)) {
            as->site = asm_site_of(as, span->place);
            asm_hold_error(as, 0,
                           "the library's routines, at %04" PRIX64 "-%04" PRIX64
                           ", would lie %s; SECTION library and an ORG put them elsewhere",
                           pass->library.start, pass->library.end - 1,
                           is_under ? "over this" : "where this stores");
            return;
        }
        if (touches(span, ASM_LIBRARY_VARIABLES, ASM_LIBRARY_VARIABLES_END) ||
            (store.start < ASM_LIBRARY_VARIABLES_END && store.end > ASM_LIBRARY_VARIABLES)) {
            as->site = asm_site_of(as, span->place);
            asm_hold_error(as, 0, "this uses %04X-%04X, where the library keeps its variables",
                           ASM_LIBRARY_VARIABLES, ASM_LIBRARY_VARIABLES_END - 1);
            return;
        }
    }
}

static bool line_loads_stack_pointer(const Assembler *as) {
    enum { LOAD_SP = 0x31 };
    const Image *image = as->pass.image;
    for (size_t i = 0; i < as->pass.library.first_span; i++) {
        const SourceSpan *span = &image->map.spans.items[i];
        if (span->place.line == as->site.line && span->place.file == as->site.file &&
            span->kind == SPAN_CODE && image->memory[span->load_address] == LOAD_SP) {
            return true;
        }
    }
    return false;
}

// The name of the routines' first address, if the tree is that, or adds to it or rounds it.
static const AsmNode *end_label_in(Assembler *as, const AsmNode *tree) {
    if (tree->kind == ASM_NODE_NAME) {
        const AsmDefinition *label = asm_find_anywhere(as, tree->name);
        return label && label->value == as->pass.library.start &&
                       label->file != as->module_count - 1
                   ? tree
                   : NULL;
    }
    if (tree->kind != ASM_NODE_ADD && tree->kind != ASM_NODE_AND && tree->kind != ASM_NODE_HIGH) {
        return NULL;
    }
    const AsmNode *found = end_label_in(as, tree->left);
    return found || !tree->right ? found : end_label_in(as, tree->right);
}

// A label after the last byte often marks free memory, which now holds the routines. One that only
// marks an end nearly always has another taken from it, and a stack grows away from them.
static void check_end_labels(Assembler *as) {
    const AsmPass *pass = &as->pass;
    for (size_t i = 0; i < pass->library.first_fixup; i++) {
        const AsmNode *whole = asm_return_to_fixup(as, i);
        const AsmNode *tree = end_label_in(as, whole);
        if (tree && !(tree == whole && line_loads_stack_pointer(as))) {
            asm_hold_warning(as, tree->column, WARNING_END_LABEL,
                             "the library's routines begin at '%s'; if it marks free memory, "
                             "write SECTION library and then SECTION bss before it",
                             tree->name->text);
            return;
        }
    }
}

void asm_check_library_place(Assembler *as) {
    if (as->pass.library.end > as->pass.library.start) {
        check_overlap(as);
        if (!as->pass.library.has_own_section) {
            check_end_labels(as);
        }
    }
}
