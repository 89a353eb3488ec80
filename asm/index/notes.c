#include "asm/index/index.h"

#include "asm/output/output.h"

// Enough for any program that fits in memory. Words past it are only guessed at.
enum { NOTE_LIMIT = 500000, REGION_LIMIT = 20000 };

static void note_mention(Assembler *as, AsmMention mention) {
    if (as->options->names && mention.column && as->pass.mentions.count < NOTE_LIMIT) {
        LIST_APPEND(&as->pass.mentions, mention);
    }
}

void asm_record_use(Assembler *as, AsmName *name, uint32_t column) {
    if (as->options->listing) {
        asm_record_reference(as, name);
    }
    note_mention(as, (AsmMention){as->site, column, false, name});
}

void asm_record_definition(Assembler *as, AsmName *name, uint32_t column) {
    note_mention(as, (AsmMention){as->site, column, true, name});
}

static void note_region(Assembler *as, AsmRegion region) {
    if (region.site.file == as->site.file && as->pass.regions.count < REGION_LIMIT) {
        region.last_line = as->site.line;
        LIST_APPEND(&as->pass.regions, region);
    }
}

void asm_note_unread_line(Assembler *as, bool is_skipped) {
    const AsmPass *pass = &as->pass;
    if (!as->options->names) {
        return;
    }
    note_mention(as, (AsmMention){as->site, 1, .module = pass->module, .scope = pass->scope,
                                  .is_skipped = is_skipped});
    // A PROC's own region ends at the edge of its file.
    for (size_t i = 0; pass->depth > 1 && pass->blocks.count && i < pass->renames.count &&
                       pass->regions.count < REGION_LIMIT / 2;
         i++) {
        AsmName *local = pass->renames.items[i].name;
        note_region(as, (AsmRegion){as->site, .local = local, .alias = local->renamed_to});
    }
}

void asm_note_body(Assembler *as, const AsmMacro *macro) {
    // The macro of a body that is only skipped does not last.
    if (macro->name) {
        note_region(as, (AsmRegion){macro->origin, .macro = macro});
    }
}

void asm_note_block(Assembler *as, AsmSite start, size_t first_rename) {
    for (size_t i = first_rename; i < as->pass.renames.count; i++) {
        AsmName *local = as->pass.renames.items[i].name;
        note_region(as, (AsmRegion){start, .local = local, .alias = local->renamed_to});
    }
    if (as->pass.module) {
        note_region(as, (AsmRegion){start, .module = as->pass.module});
    }
}
