#include "asm/output/output.h"

AsmOutputMark asm_mark_output(const Assembler *as) {
    const AsmPass *pass = &as->pass;
    return (AsmOutputMark){pass->address, pass->image->map.spans.count, pass->fixups.count,
                           pass->patches.count, pass->reservations.count};
}

void asm_take_back_output(Assembler *as, AsmOutputMark mark) {
    AsmPass *pass = &as->pass;
    Image *image = pass->image;
    if (image->map.spans.count == mark.span_count) {
        return;
    }
    for (size_t i = mark.span_count; i < image->map.spans.count; i++) {
        const SourceSpan *span = &image->map.spans.items[i];
        for (uint32_t at = span->load_address; at < span->load_address + span->length; at++) {
            image->present[at / 64] &= ~(UINT64_C(1) << at % 64);
            image->memory[at] = 0;
        }
    }
    pass->address = mark.address;
    image->map.spans.count = mark.span_count;
    asm_unlist_lost_spans(as);
    pass->fixups.count = mark.fixup_count;
    pass->patches.count = mark.patch_count;
    pass->reservations.count = mark.reservation_count;
}
