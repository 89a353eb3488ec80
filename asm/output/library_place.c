// Where the library's routines go. A source may have several ORGs, for vectors, glyphs or
// variables, so they follow the stretch of it that has the most instructions.
#include "asm/output/output.h"

#include "asm/messages.h"

#include <inttypes.h>
#include <string.h>

// The end of that stretch of the code section. The present one counts too, and wins a tie.
static int64_t end_of_main_stretch(const Assembler *as) {
    const AsmPass *pass = &as->pass;
    const SourceMap *map = &pass->image->map;
    int64_t best = pass->address;
    size_t most = 0;
    for (size_t i = 0, span = 0; i <= pass->stretches.count; i++) {
        const AsmStretch stretch = i < pass->stretches.count
                                       ? pass->stretches.items[i]
                                       : (AsmStretch){pass->address, map->spans.count};
        size_t count = 0;
        for (; span < stretch.span_count && span < map->spans.count; span++) {
            count += map->spans.items[span].kind == SPAN_CODE;
        }
        best = count >= most ? stretch.end : best;
        most = count >= most ? count : most;
    }
    return best;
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

static AsmSite site_of(const Assembler *as, uint32_t file, uint32_t line) {
    AsmSite site = {buffer_text(&as->files.items[file].content), file, line, NO_CALLER};
    for (uint32_t i = 1; i < line && *site.text; i++) {
        site.text = strchr(site.text, '\n') + 1;
    }
    return site;
}

static void check_overlap(Assembler *as) {
    const AsmPass *pass = &as->pass;
    for (size_t i = 0; i < pass->library.first_span; i++) {
        const SourceSpan *span = &pass->image->map.spans.items[i];
        if (span->load_address < pass->library.end &&
            span->load_address + span->length > pass->library.start) {
            as->site = site_of(as, span->place.file, span->place.line);
            asm_hold_error(as, 0,
                           "the library's routines, at %04" PRIX64 "-%04" PRIX64
                           ", would lie over this; SECTION library and an ORG put them elsewhere",
                           pass->library.start, pass->library.end - 1);
            return;
        }
    }
}

// A label after the last byte often marks free memory, which now holds the routines. One that only
// marks an end is nearly always part of a larger expression.
static void check_end_labels(Assembler *as) {
    const AsmPass *pass = &as->pass;
    for (size_t i = 0; i < pass->library.first_fixup; i++) {
        const AsmNode *tree = asm_return_to_fixup(as, i);
        const AsmDefinition *label =
            tree->kind == ASM_NODE_NAME ? asm_find_anywhere(as, tree->name) : NULL;
        if (label && label->kind <= ASM_DEFINED_LOCAL_LABEL &&
            label->value == pass->library.start && label->file != as->module_count - 1) {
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
